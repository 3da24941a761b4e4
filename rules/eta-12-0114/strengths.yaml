# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Strength of the steel, and its corrosion protection
topic: Screw
adopts:
  yield_moment: {source: {clause: "2.1"}}
  corrosion_by_zinc: {source: {clause: 2.7.1}}
tables:
  - name: strength
    group: screw
    title: Tensile and torsional strength of carbon steel screws
    source: {clause: "2.1"}
    for: {steel: carbon}
    by: {d: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [2.5, 2.0, 0.7]
      - [3, 2.8, 1.4]
      - [3.5, 3.8, 2.0]
      - [4, 5.0, 3.0]
      - [4.5, 6.4, 4.0]
      - [5, 7.9, 6.0]
      - [6, 11, 10.5]
      - [7, 13, 14.2]
      - [8, 17, 21]
      - [10, 28, 40]
      - [12, 38, 70]
  - name: strength
    group: screw
    title: Tensile and torsional strength of stainless screws
    source: {clause: "2.1"}
    for: {steel: stainless}
    by: {d: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [3, 2.1, 1.0]
      - [3.5, 2.9, 1.7]
      - [4, 3.8, 2.4]
      - [4.5, 4.2, 3.2]
      - [5, 4.9, 4.6]
      - [6, 7.1, 7.0]
      - [7, 10, 8.7]
      - [8, 13, 17]
      - [10, 20, 28]
      - [12, 28, 54]
  - name: strength
    group: screw
    title: Tensile strength of threaded rods
    source: {clause: "2.1"}
    by: {d: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [16, 63, "-"]
rules:
  screw:
    M_y_Rk:
      source: {clause: "2.1"}
      reading:
        kind: restored
        printed: The yield moment and the yield strength have the index v
        encoded: M_v,k and f_v,k in clause 2.1 are read as M_y,k and f_y,k
        why: The text calls them yield moment and yield strength
      cases:
        - {when: is_rod, value: 140000}
        - {value: M_y_power}
    f_u_k:
      source: {clause: "2.1"}
      cases:
        - {when: steel == 'carbon', value: 600}
        - {value: 400}
    f_y_k:
      source: {clause: "2.1"}
      cases:
        - {when: is_rod, value: 500}
        - {when: steel == 'carbon', value: 1000}
        - value: 500
          reading:
            kind: restored
            printed: The line for 500 N/mm² breaks off before it names the steel
            encoded: Stainless screws have a yield strength of 500 N/mm²
            why: Stainless steel is the only other one
    zinc_microns:
      source: {clause: 2.7.1}
      value: 4
    coating_listed:
      title: The coating must be no thicker than the approval's thickest, 20 micrometres
      when: steel == 'carbon'
      source: {clause: 2.7.1}
      covers: zinc_microns <= 20
    service_class_max:
      replaces: corrosion_by_zinc
      source: {clause: 2.7.1}
      cases:
        - when: service_class == 3 and steel == 'stainless' and has_washer
          value: 2
          reading:
            kind: conservative
            printed: The washer is of machining steel, with no coating stated
            encoded: A screw with a washer is limited to service class 2
            why: Service class 3 needs stainless steel or 25 micrometres of zinc
        - when: steel == 'carbon' and service_class > replaced
          value: replaced
          reading:
            kind: conservative
            printed: Coatings range from 4 to 16 micrometres of zinc; national provisions set the scope
            encoded: Carbon steel has 4 micrometres of zinc, unless screw.zinc_microns is given
            why: It is the thinnest coating
        - {value: replaced}
