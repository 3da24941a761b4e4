# yaml-language-server: $schema=../../../schemas/pack.schema.json
id: "IT"
kind: national
title: Partial factors for Italy (NTC 2018, column A)
note: "IT: partial factors from secondary sources (NTC 2018, column A), not a whole national annex"
