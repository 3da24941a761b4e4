# yaml-language-server: $schema=../../../schemas/pack.schema.json
id: "NO"
kind: national
title: Partial factors for Norway
note: "NO: partial factors from secondary sources, not a whole national annex"
