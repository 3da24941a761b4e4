# yaml-language-server: $schema=../../../schemas/pack.schema.json
id: "DE"
kind: national
title: Partial factors for Germany
note: "DE: partial factors from secondary sources, not a whole national annex"
