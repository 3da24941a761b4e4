# yaml-language-server: $schema=../../../schemas/rules.schema.json
title: Partial factors for France
topic: Design situation
# From the program ourocode. No national annex was read.
rules:
  design:
    gamma_M:
      replaces: EN 1995-1-1
      source: {document: "EN 1995-1-1 (FR, secondary source)", clause: 2.4.1, table: "2.3"}
      value: 1.3
    gamma_M_solid:
      replaces: EN 1995-1-1
      source: {document: "EN 1995-1-1 (FR, secondary source)", clause: 2.4.1, table: "2.3"}
      value: 1.3
    gamma_M_glulam:
      replaces: EN 1995-1-1
      source: {document: "EN 1995-1-1 (FR, secondary source)", clause: 2.4.1, table: "2.3"}
      value: 1.25
    gamma_M1:
      replaces: EN 1995-1-1
      source: {document: "EN 1993-1-1 (FR, secondary source)", clause: "6.1"}
      value: 1.0
    gamma_M2:
      replaces: EN 1995-1-1
      source: {document: "EN 1993-1-1 (FR, secondary source)", clause: "6.1"}
      value: 1.25
    gamma_M_lvl:
      replaces: EN 1995-1-1
      source: {document: "EN 1995-1-1 (FR, secondary source)", clause: 2.4.1, table: "2.3"}
      value: 1.2
      reading:
        kind: conservative
        printed: Our sources give no factor for LVL, plywood and OSB
        encoded: gamma_M_lvl = 1.2 is unconfirmed for France; check it against the national annex
        why: It is the recommended value
    gamma_M_board:
      replaces: EN 1995-1-1
      source: {document: "EN 1995-1-1 (FR, secondary source)", clause: 2.4.1, table: "2.3"}
      value: 1.3
      reading:
        kind: conservative
        printed: Our sources give no factor for particleboard and fibreboard
        encoded: gamma_M_board = 1.3 is unconfirmed for France; check it against the national annex
        why: It is the recommended value
