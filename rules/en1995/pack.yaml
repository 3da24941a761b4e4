# yaml-language-server: $schema=../../schemas/pack.schema.json
id: EN 1995-1-1
kind: shared
title: Eurocode 5 (2004, with A1:2008 and A2:2014), compiled from secondary sources
