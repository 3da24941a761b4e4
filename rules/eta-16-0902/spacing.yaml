# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Spacings, distances and thickness
topic: Spacing and distances
adopts:
  panel_thickness: {source: {clause: A.2.3.2, table: A.2.2}}
  nail_spacing: {source: {clause: A.2.4.1}}
  douglas_fir_spacing: {source: {clause: A.2.4.1}}
  thin_member_ends: {source: {clause: A.2.4.1}}
  reduced_edge_distance: {source: {clause: A.2.4.1}}
  axial_spacing_8_6: {source: {clause: A.2.4.2}}
tables:
  - name: least_thickness_of_timber
    group: screwed_member
    title: Least thickness of timber
    source: {clause: A.2.4}
    by: {screw.d: exact}
    gives: {t_timber_min: mm}
    rows:
      - [[6, 8], 30]
      - [10, 40]
      - [12, 100]
