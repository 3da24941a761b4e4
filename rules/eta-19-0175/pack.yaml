# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ETA-19/0175
kind: approval
title: fischer PowerFast II screws
holder: fischerwerke GmbH & Co. KG
issued: "2021-08-09"
