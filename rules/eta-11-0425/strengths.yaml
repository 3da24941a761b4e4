# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Strengths of the screws
topic: Screw
adopts:
  yield_moment: {source: {clause: "3.9"}}
tables:
  - name: strength
    group: screw
    title: Screws with a full thread
    source: {clause: "3.1"}
    for: {thread: full}
    by: {d: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [6.5, 17, 19]
      - [8, 25, 28]
      - [9, 30, 51]
      - [10, 33, 48]
      - [11.3, 50, 80]
  - name: strength
    group: screw
    title: Other screws of carbon steel or hardened stainless steel
    source: {clause: "3.1"}
    for: {thread: [partial, double], steel: [carbon, stainless_hardened]}
    by: {d: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [3.5, 3.8, 2.0]
      - [4, 5.0, 3.0]
      - [4.5, 6.4, 4.2]
      - [5, 7.9, 5.6]
      - [6, 11, 9.5]
      - [8, 20, 22]
      - [10, 28, 40]
      - [12, 25, 42]
  - name: strength
    group: screw
    title: Screws of unhardened stainless steel
    source: {clause: "3.1"}
    for: {thread: partial, steel: stainless}
    by: {d: exact}
    gives: {f_tens_k: kN, f_tor_k: Nm}
    rows:
      - [3.5, 2.1, 1.2]
      - [4, 2.8, 1.8]
      - [4.5, 3.5, 2.5]
      - [5, 4.3, 3.4]
      - [6, 6.2, 5.7]
      - [8, 11, 13]
  - name: yield_moment
    group: screw
    title: Yield moment of screws with a full thread
    source: {clause: "3.9"}
    by: {d: exact}
    gives: {M_y_full: {title: Yield moment of a screw with a full thread, symbol: M_y_Rk, unit: Nmm}}
    rows:
      - [6.5, 15000]
      - [8, 25000]
      - [[9, 10], 40000]
      - [11.3, 70000]
rules:
  screw:
    M_y_Rk:
      source: {clause: "3.9"}
      cases:
        - {when: thread == 'full', value: M_y_full}
        - {when: d == 12, value: 40000}
        - when: d == 3.5 or d == 10
          value: M_y_power
          reading:
            kind: restored
            printed: The ranges of diameter are printed with < at both ends
            encoded: The formula for the yield moment includes the diameters at the ends of its range
            why: Those sizes have no other value
        - {value: M_y_power}
    f_u_k:
      source: {clause: "3.9"}
      cases:
        - {when: steel == 'stainless', value: 320}
        - {value: 600}
