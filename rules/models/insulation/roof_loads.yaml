# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: roof
title: Loads on one batten, and their two combinations
topic: Loads
rules:
  roof:
    g_perp: {value: gamma_G * loads.g_k * rafter_spacing * cos(pitch)}
    g_par:
      title: Design dead load along the batten
      symbol: g_par_d
      unit: N/mm
      display: kN/m
      value: gamma_G * loads.g_k * rafter_spacing * sin(pitch)
    s_perp:
      title: Design snow load across the batten
      symbol: s_perp_d
      unit: N/mm
      display: kN/m
      value: gamma_Q * loads.s_k * rafter_spacing * cos(pitch)**2
    s_par:
      title: Design snow load along the batten
      symbol: s_par_d
      unit: N/mm
      display: kN/m
      value: gamma_Q * loads.s_k * rafter_spacing * cos(pitch) * sin(pitch)
    w_perp:
      title: Design wind pressure on the batten
      symbol: w_d
      unit: N/mm
      display: kN/m
      value: gamma_Q * loads.w_pressure_k * rafter_spacing
    snow_lasts:
      title: With snow, load_duration is the class of the snow, which is not instantaneous
      when: load_duration == 'instantaneous'
      source: {document: EN 1995-1-1, clause: 3.1.3}
      covers: loads.s_k == 0
    weightless:
      when: loads.g_k < 0.00002
      warning: The dead load is below 0.02 kN/m², which is less than battens alone weigh; check loads.g_k and its unit
    faint_load:
      when: 0 < loads.s_k < 0.00002 or 0 < loads.w_pressure_k < 0.00002
      warning: Snow or wind pressure is below 0.02 kN/m²; check its unit
    combinations:
      note: Snow and wind act in full, at the k_mod of load_duration; dead load is also checked alone
  suction:
    u_perp:
      title: Design wind suction on the batten
      symbol: w_suction_d
      unit: N/mm
      display: kN/m
      value: gamma_Q * loads.w_suction_k * rafter_spacing
    faint_suction:
      when: known(loads.w_suction_k) and 0 < loads.w_suction_k < 0.00002
      warning: Wind suction is below 0.02 kN/m²; check its unit
    no_relief: {note: The dead load is not subtracted from the wind suction}

  roof_case:
    q_perp: {title: Design load across the batten, symbol: q_perp_d, unit: N/mm, display: kN/m}
    q_par: {title: Design load along the batten, symbol: q_par_d, unit: N/mm, display: kN/m}
    k_mod_batten: {title: Modification factor of the batten, symbol: k_mod_b}
    k_mod_rafter: {title: Modification factor of the rafter, symbol: k_mod_r}
    k_mod_ax:
      title: Modification factor for axial load
      source: {document: EN 1995-1-1, clause: 2.3.2.1}
      value: min(k_mod_batten, k_mod_rafter)
    k_mod_greatest: {title: Modification factor of solid timber in this combination, symbol: k_mod_max}
    case_k_mod_is_plausible:
      title: k_mod must be no higher than that of solid timber under these loads
      source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
      covers: max(k_mod_batten, k_mod_rafter, k_mod_ax) <= k_mod_greatest
  full_case:
    k_mod_greatest: {source: {document: EN 1995-1-1, clause: 3.1.3}, value: k_mod_timber}
    q_perp: {source: {document: EN 1990, clause: 6.4.3.2, equation: "6.10"}, value: g_perp + s_perp + w_perp}
    q_par: {source: {document: EN 1990, clause: 6.4.3.2, equation: "6.10"}, value: g_par + s_par}
    k_mod_batten: {source: {document: EN 1995-1-1, clause: 3.1.3}, value: batten.k_mod}
    k_mod_rafter: {source: {document: EN 1995-1-1, clause: 3.1.3}, value: rafter.k_mod}
  dead_case:
    k_mod_greatest:
      source: {document: EN 1995-1-1, clause: 3.1.3}
      value: k_mod_timber
      assuming: {load_duration: "'permanent'"}
    q_perp: {source: {document: EN 1990, clause: 6.4.3.2, equation: "6.10"}, value: g_perp}
    q_par: {source: {document: EN 1990, clause: 6.4.3.2, equation: "6.10"}, value: g_par}
    k_mod_batten: {source: {document: EN 1995-1-1, clause: 3.1.3}, value: "min(batten.k_mod, batten.k_mod_permanent)"}
    k_mod_rafter: {source: {document: EN 1995-1-1, clause: 3.1.3}, value: "min(rafter.k_mod, rafter.k_mod_permanent)"}
  roof_member:
    k_mod_permanent: {title: Modification factor for permanent load, symbol: k_mod_G, min: 0.1, max: 0.6, settable: true}
    board_creeps:
      title: Under permanent load, k_mod of OSB, particleboard and fibreboard is at most 0.4
      when: family in ['osb', 'particleboard', 'hardboard', 'medium_board', 'mdf']
      source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
      covers: k_mod_permanent <= 0.4
tables:
  - name: permanent_modification
    group: roof_member
    title: Modification factor of timber and plywood for permanent load
    source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
    by: {family: exact}
    across: {service_class: [1, 2, 3]}
    gives: {k_mod_permanent: "-"}
    rows:
      - [[softwood, hardwood, glulam, lvl, beech_lvl, plywood], 0.60, 0.60, 0.50]
      - [clt, 0.60, 0.60, "-"]
      - [[solid_wood_panel, cement_board], "?", "?", "?"]
  - name: permanent_modification
    group: roof_member
    title: Modification factor of boards for permanent load
    source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
    by: {material: exact}
    across: {service_class: [1, 2]}
    gives: {k_mod_permanent: "-"}
    rows:
      - [[OSB/2, P4, HB.LA], 0.30, "-"]
      - [[OSB/3, OSB/4, EGGER OSB 4 TOP, P7], 0.40, 0.30]
      - [[P5, HB.HLA], 0.30, 0.20]
      - [P6, 0.40, "-"]
      - [[MBH.LA, MBH.HLS, MDF.LA, MDF.HLS], 0.20, "-"]
