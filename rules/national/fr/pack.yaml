# yaml-language-server: $schema=../../../schemas/pack.schema.json
id: "FR"
kind: national
title: Partial factors for France
note: "FR: partial factors from secondary sources, not a whole national annex"
