# yaml-language-server: $schema=../../../schemas/pack.schema.json
id: "FI"
kind: national
title: Partial factors for Finland
note: "FI: partial factors from secondary sources, not a whole national annex"
