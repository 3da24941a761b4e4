# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Modification factor and partial factor of each material
topic: Materials
tables:
  - name: modification
    group: material
    title: Modification factor of timber and plywood
    source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
    for: {family: [softwood, hardwood, glulam, lvl, beech_lvl, plywood]}
    by: {service_class: exact}
    across: {load_duration: [permanent, long, medium, short, instantaneous]}
    gives: {k_mod: "-"}
    rows: &timber
      - &sheltered_timber [[1, 2], 0.60, 0.70, 0.80, 0.90, 1.10]
      - [3, 0.50, 0.55, 0.65, 0.70, 0.90]
  - name: modification
    group: material
    title: Modification factor of CLT
    source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
    reading:
      kind: missing
      printed: This edition has no row for CLT
      encoded: CLT takes glulam's k_mod in service classes 1 and 2; set k_mod if its approval differs
      why: Italy's NTC 2018, which mirrors the table, does so
    for: {family: clt}
    by: {service_class: exact}
    across: {load_duration: [permanent, long, medium, short, instantaneous]}
    gives: {k_mod: "-"}
    rows:
      - *sheltered_timber
  - name: modification
    group: material
    title: Modification factor of boards
    source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
    by: {material: exact, service_class: exact}
    across: {load_duration: [permanent, long, medium, short, instantaneous]}
    gives: {k_mod: "-"}
    rows:
      - [OSB/2, 1, 0.30, 0.45, 0.65, 0.85, 1.10]
      - [[OSB/3, OSB/4, EGGER OSB 4 TOP], 1, 0.40, 0.50, 0.70, 0.90, 1.10]
      - [[OSB/3, OSB/4, EGGER OSB 4 TOP], 2, 0.30, 0.40, 0.55, 0.70, 0.90]
      - [[P4, P5], 1, 0.30, 0.45, 0.65, 0.85, 1.10]
      - [P5, 2, 0.20, 0.30, 0.45, 0.60, 0.80]
      - [[P6, P7], 1, 0.40, 0.50, 0.70, 0.90, 1.10]
      - [P7, 2, 0.30, 0.40, 0.55, 0.70, 0.90]
      - [[HB.LA, HB.HLA], 1, 0.30, 0.45, 0.65, 0.85, 1.10]
      - [HB.HLA, 2, 0.20, 0.30, 0.45, 0.60, 0.80]
      - [[MBH.LA, MBH.HLS, MDF.LA, MDF.HLS], 1, 0.20, 0.40, 0.60, 0.80, 1.10]
      - [[MBH.HLS, MDF.HLS], 2, "-", "-", "-", 0.45, 0.80]
  - name: modification
    group: material
    title: Boards whose modification factor the design must give
    source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
    by: {family: exact}
    gives: {k_mod: "-"}
    rows:
      - [[solid_wood_panel, cement_board, gypsum_plasterboard, gypsum_fibreboard], "?"]
  - name: greatest_modification
    group: design
    title: Greatest modification factor of any material
    source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
    by: {service_class: exact}
    across: {load_duration: [permanent, long, medium, short, instantaneous]}
    gives: {k_mod_timber: {title: Greatest modification factor of any material, symbol: k_mod_max}}
    rows: *timber
  - name: partial_factor
    group: material
    title: Partial factor of a member
    source: {document: EN 1995-1-1, clause: 2.4.1, table: "2.3"}
    by: {family: exact}
    gives: {gamma_M_member: "-"}
    rows:
      - [[softwood, hardwood], gamma_M_solid]
      - [glulam, gamma_M_glulam]
      - [[lvl, beech_lvl, plywood, osb], gamma_M_lvl]
      - [[particleboard, hardboard, medium_board, mdf], gamma_M_board]
      - [[clt, solid_wood_panel, cement_board, gypsum_plasterboard, gypsum_fibreboard], "?"]
