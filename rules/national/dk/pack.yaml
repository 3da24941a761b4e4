# yaml-language-server: $schema=../../../schemas/pack.schema.json
id: "DK"
kind: national
title: Partial factors for Denmark (normal control class)
note: "DK: partial factors from secondary sources (normal control class), not a whole national annex"
