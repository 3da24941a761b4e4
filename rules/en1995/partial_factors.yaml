# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Recommended partial factors, which a national pack may replace
topic: Design situation
rules:
  design:
    gamma_M: {title: Partial factor for connections, min: 1, max: 2, source: {clause: 2.4.1, table: "2.3"}, value: 1.3}
    gamma_M_solid: {title: Partial factor for solid timber, min: 1, max: 2, source: {clause: 2.4.1, table: "2.3"}, value: 1.3}
    gamma_M_glulam: {title: Partial factor for glulam, min: 1, max: 2, source: {clause: 2.4.1, table: "2.3"}, value: 1.25}
    gamma_M_lvl:
      title: Partial factor for LVL, plywood and OSB
      min: 1
      max: 2
      source: {clause: 2.4.1, table: "2.3"}
      value: 1.2
    gamma_M_board:
      title: Partial factor for particleboard and fibreboard
      min: 1
      max: 2
      source: {clause: 2.4.1, table: "2.3"}
      value: 1.3
    gamma_M0:
      title: Partial factor for steel sections
      min: 1
      max: 2
      source: {document: EN 1993-1-1, clause: "6.1"}
      value: 1.0
    gamma_M1:
      title: Partial factor for steel in buckling
      min: 1
      max: 2
      source: {document: EN 1993-1-1, clause: "6.1"}
      value: 1.0
    gamma_M2:
      title: Partial factor for steel in tension
      min: 1
      max: 2
      source: {document: EN 1993-1-1, clause: "6.1"}
      value: 1.25
    gamma_G:
      title: Partial factor for permanent actions
      min: 1
      max: 2
      source: {document: EN 1990, clause: Annex A1, table: A1.2(B)}
      value: 1.35
    gamma_Q:
      title: Partial factor for variable actions
      min: 1
      max: 2
      source: {document: EN 1990, clause: Annex A1, table: A1.2(B)}
      value: 1.5
