# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ETA-11/0425
kind: approval
title: SIHGA GoFix and BohrFix screws
holder: SIHGA GmbH
issued: "2017-03-02"
