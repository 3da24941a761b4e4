# yaml-language-server: $schema=../../schemas/pack.schema.json
id: materials
kind: shared
title: Strength classes, panels and modification factors
