# yaml-language-server: $schema=../../../schemas/pack.schema.json
id: "SE"
kind: national
title: Partial factors for Sweden
note: "SE: partial factors from secondary sources, not a whole national annex"
