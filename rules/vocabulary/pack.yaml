# yaml-language-server: $schema=../../schemas/pack.schema.json
id: vocabulary
kind: shared
title: Inputs and applications that every approval shares
