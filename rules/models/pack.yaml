# yaml-language-server: $schema=../../schemas/pack.schema.json
id: models
kind: shared
title: Calculation models that approvals adopt
