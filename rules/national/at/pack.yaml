# yaml-language-server: $schema=../../../schemas/pack.schema.json
id: "AT"
kind: national
title: Partial factors for Austria
note: "AT: partial factors from secondary sources, not a whole national annex"
