# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ETA-16/0902
kind: approval
title: BeFIX screws
holder: Joh. Friedrich Behrens AG
issued: "2017-03-17"
