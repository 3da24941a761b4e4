# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ETA-12/0114
kind: approval
title: SPAX screws and threaded rods
holder: SPAX International GmbH & Co. KG
issued: "2012-09-05"
valid_until: "2017-07-17"
