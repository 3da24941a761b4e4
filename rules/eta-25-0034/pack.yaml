# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ETA-25/0034
kind: approval
title: Unifix screws
holder: Unifix SWG S.r.l.
issued: "2025-02-18"
