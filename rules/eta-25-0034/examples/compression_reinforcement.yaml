# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-25/0034
  service_class: 1
  load_duration: medium
  application: compression_reinforcement
  predrilled: true
  n: 4
  screw: {product: WBS VG, d: 8, length: 300, head: countersunk, thread_length: 290}
  member: {material: GL24h, species: spruce, width: 160, depth: 600, support: discrete, per_row: 2, a1: 70, a2: 70, a1_CG: 80,
    a2_CG: 45}
  bearing: {position: end, length: 180, width: 160, overhang: 25, clear_distance: 5000}
  loads: {F_90_Ed: 100000}
examples:
  - title: End bearing
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    expect:
      verdict: pass
      values: {k_c_90: 1.75, l_ef_1: 235, l_ef_2: 440, F_ax_Rd: 10933.0, F_90_Rd: 112640, F_90_Rk: 176000}
      modes: {F_90_Rd: tips, F_ax_Rd: buckling}
      utilisation: 0.88778
  - title: End bearing without an overhang
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {bearing.overhang: 0}
    expect:
      verdict: pass
      values: {k_c_90: 1.75, l_ef_1: 210, l_ef_2: 440, F_ax_Rd: 10933.0, F_90_Rd: 112640, F_90_Rk: 176000}
  - title: Intermediate bearing
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {bearing.position: intermediate, member.a1_CG: none}
    without: [bearing.overhang]
    expect:
      verdict: pass
      values: {k_c_90: 1.75, l_ef_1: 240, l_ef_2: 650, F_ax_Rd: 10933.0, F_90_Rd: 151250.0, F_90_Rk: 211730.0}
      modes: {F_90_Rd: contact}
  - title: Solid timber
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {bearing.position: intermediate, member.a1_CG: none, member.material: C24}
    without: [bearing.overhang]
    expect:
      verdict: pass
      values: {k_c_90: 1.5, l_ef_1: 240, l_ef_2: 650, F_ax_Rd: 10767.0, F_90_Rd: 131680.0, F_90_Rk: 187070.0}
  - title: Sill of solid timber
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {bearing.position: intermediate, member.a1_CG: none, member.material: C24, member.support: continuous}
    without: [bearing.overhang]
    expect:
      verdict: pass
      values: {k_c_90: 1.25, l_ef_1: 240, l_ef_2: 650, F_ax_Rd: 10767.0, F_90_Rd: 116910.0, F_90_Rk: 163070.0}
  - title: Sill of glulam
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {bearing.position: intermediate, member.a1_CG: none, member.support: continuous}
    without: [bearing.overhang]
    expect:
      verdict: pass
      values: {k_c_90: 1.5, l_ef_1: 240, l_ef_2: 650, F_ax_Rd: 10933.0, F_90_Rd: 135890.0, F_90_Rk: 187730.0}
  - title: Bearing longer than 400 mm
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {bearing.position: intermediate, member.a1_CG: none, bearing.length: 420}
    without: [bearing.overhang]
    expect:
      verdict: pass
      values: {k_c_90: 1, l_ef_1: 480, l_ef_2: 650, F_ax_Rd: 10933.0, F_90_Rd: 166400, F_90_Rk: 235730.0}
  - title: A load 40 mm from the bearing
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {bearing.position: intermediate, member.a1_CG: none, bearing.clear_distance: 40}
    without: [bearing.overhang]
    expect:
      verdict: pass
      values: {k_c_90: 1, l_ef_1: 220, l_ef_2: 650, F_ax_Rd: 10933.0, F_90_Rd: 100050.0, F_90_Rk: 131730.0}
  - title: One short screw under a narrow plate
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {n: 1, screw: {product: WBS VG, d: 8, length: 100, head: countersunk, thread_length: 90}, member.per_row: 1, bearing.width: 100}
    without: [member.a1, member.a2]
    expect:
      verdict: fail
      values: {k_c_90: 1.75, l_ef_1: 235, l_ef_2: 170, F_ax_Rd: 5260.0, F_90_Rd: 27200, F_90_Rk: 42500}
      modes: {F_ax_Rd: pushing_in}
  - title: A plate wider than the member
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {bearing.width: 300}
    expect:
      verdict: pass
      values: {k_c_90: 1.75, l_ef_1: 235, l_ef_2: 440, F_ax_Rd: 10933.0, F_90_Rd: 112640, F_90_Rk: 176000}
  - title: A screw longer than the member is deep
    origin: {kind: calculation, note: 'model-written: 190 mm of thread lie inside'}
    design: {member.depth: 200}
    expect:
      verdict: fail
      values: {k_c_90: 1.75, l_ef_1: 235, l_ef_2: 340, F_ax_Rd: 10933.0, F_90_Rd: 87040, F_90_Rk: 136000}
      warnings: [member.point_protrudes]
  - title: Screws at 60 degrees to the grain
    origin: {kind: calculation, note: 'model-written: Annex D with EN 1995-1-1, 6.1.5'}
    design: {member.axis_angle: 60}
    expect:
      verdict: pass
      values: {k_c_90: 1.75, l_ef_1: 235, l_ef_2: 440, F_ax_Rd: 10612.0, F_90_Rd: 112640, F_90_Rk: 176000}
  - title: Screws at 45 degrees
    origin: {kind: calculation, note: 'model-written: Annex D starts above 45 degrees'}
    design: {member.axis_angle: 45}
    expect:
      verdict: not_covered
      checks: {reinforcing_angle: not_covered}
      withheld: [F_90_Rd]
  - title: Cylinder heads
    origin: {kind: calculation, note: 'model-written: Annex D'}
    design: {screw.head: cylinder}
    expect:
      verdict: not_covered
      checks: {reinforcing_screw: not_covered}
      withheld: [F_90_Rd]
  - title: A partly threaded screw
    origin: {kind: calculation, note: 'model-written: Annex D'}
    design: {screw.product: WBS, screw.thread_length: 100}
    expect:
      verdict: not_covered
      checks: {reinforcing_screw: not_covered}
      withheld: [F_90_Rd]
  - title: Washers
    origin: {kind: calculation, note: 'model-written: Annex D'}
    design: {screw.washer: WSH1, screw.h_washer: 5}
    expect:
      verdict: not_covered
      checks: {flush_heads: not_covered}
      withheld: [F_90_Rd]
  - title: Unequal rows
    origin: {kind: calculation, note: 'model-written: n is n_0 times n_90'}
    design: {n: 3}
    expect:
      verdict: not_covered
      checks: {member.equal_rows: not_covered}
      withheld: [F_90_Rd]
  - title: An intermediate bearing near the end
    origin: {kind: calculation, note: 'model-written: 80 mm is less than l_ef'}
    design: {bearing.position: intermediate}
    expect:
      verdict: not_covered
      checks: {far_from_the_end: not_covered}
      withheld: [F_90_Rd]
  - title: Screws beside the plate
    origin: {kind: calculation, note: 'model-written: the row ends 150 mm from the end, the plate 95 mm'}
    design: {bearing.length: 70, bearing.width: 70}
    expect:
      verdict: fail
      checks: {plate_length: fail, plate_width: fail, plate_position: fail}
  - title: More rows than fit
    origin: {kind: calculation, note: 'model-written: 2 * 70 + 2 * 45 exceeds 160 mm'}
    design: {n: 6}
    expect:
      verdict: fail
      checks: {member.rows_fit: fail}
  - title: An end bearing with no end
    origin: {kind: calculation, note: 'model-written: impossible geometry'}
    design: {member.a1_CG: none}
    expect:
      error: end distance cannot be none
  - title: No load
    origin: {kind: calculation, note: 'model-written: the capacity is still given'}
    without: [loads]
    expect:
      verdict: incomplete
      values: {F_90_Rd: 112640}
  - title: A softwood class of a hardwood species
    origin: {kind: calculation, note: 'model-written: clause 2 covers softwood only'}
    design: {member.species: oak}
    expect:
      verdict: not_covered
      checks: {member.species_fits: not_covered}
      withheld: [F_90_Rd]
  - title: The face of LVL
    origin: {kind: calculation, note: 'model-written: Annex D leaves panels out, and clause 2 lists LVL among them'}
    design: {member.material: LVL, member.rho_k: 480, member.f_c_90_k: 2.5, member.surface: face}
    expect:
      verdict: not_covered
      checks: {reinforced_material: not_covered}
      withheld: [F_90_Rd]
  - title: CLT
    origin: {kind: calculation, note: 'model-written: Annex D leaves panels out, and clause 2 names CLT among them'}
    design: {member.material: CLT, member.rho_k: 385, member.f_c_90_k: 2.5, member.gamma_M_member: 1.25, member.a1: 80}
    expect:
      verdict: not_covered
      checks: {reinforced_material: not_covered}
      withheld: [F_90_Rd]
  - title: The edge of thin CLT
    origin: {kind: calculation, note: 'model-written: clause 3.6 and Table B1 ask for 10 d in thickness and spacing'}
    design: {member.material: CLT, member.rho_k: 385, member.width: 60, member.a2_CG: 30, n: 2}
    expect:
      values: {member.a1_min: 80}
      checks: {member.clt_edge_width: fail, member.clt_edge_depth: pass, member.a1_spacing: fail}
  - title: A short screw in the edge of CLT
    origin: {kind: calculation, note: "model-written: 70 mm is less than 10 d"}
    design: {member.material: CLT, member.rho_k: 385, member.depth: 70}
    expect: {checks: {member.clt_edge_depth: fail}}
  - title: A core thicker than listed
    origin: {kind: calculation, note: 'model-written: A.6 ends at 5.5 mm'}
    design: {screw.d_1: 7, screw.d_s: 7}
    expect:
      verdict: not_covered
      checks: {screw.core_listed: not_covered}
      withheld: [member.F_ki_Rk, F_90_Rd]
  - title: An overhang with no end
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {bearing.position: intermediate, bearing.overhang: 0, member.a1_CG: none}
    expect: {impossible: [same_end]}
  - title: An end with no overhang
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {bearing.position: intermediate, bearing.overhang: none, member.a1_CG: 900}
    expect: {impossible: [same_end]}
  - title: An end bearing with no overhang
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {bearing.overhang: none}
    expect: {impossible: [has_an_overhang]}
  - title: An intermediate bearing near an end needs its overhang
    origin: {kind: calculation, note: "model-written: without it the screws may miss the plate"}
    design: {bearing.position: intermediate, member.a1_CG: 900}
    without: [bearing.overhang]
    expect: {verdict: incomplete, withheld: [F_90_Rd]}
  - title: An intermediate bearing with an end
    origin: {kind: calculation, note: "model-written: 180 + 30 + 30, and 2 * 290 + 70"}
    design: {bearing.position: intermediate, member.a1_CG: 900, bearing.overhang: 845}
    expect: {verdict: pass, values: {l_ef_1: 240, l_ef_2: 650}, warnings: []}
  - title: Screws at 80 degrees beyond the plate
    origin: {kind: calculation, note: "model-written: the screws stand 400 mm from the end, and the plate ends at 145 mm"}
    design: {service_class: 2, load_duration: short, predrilled: false, n: 2, screw.d: 6, screw.length: 160,
      screw.thread_length: 150, member.material: C24, member.width: 100, member.depth: 220, member.a1: 50,
      member.a1_CG: 400, member.a2_CG: 50, member.axis_angle: 80, bearing.length: 130, bearing.width: 100,
      bearing.overhang: 15, loads.F_90_Ed: 45 kN}
    expect: {verdict: fail, checks: {plate_position: fail}}
  - title: A part thread on a WBS VG
    origin: {kind: calculation, note: "model-written: 150 mm of thread on a screw of 500 mm"}
    design: {n: 6, screw.d: 10, screw.length: 500, screw.thread_length: 150, member.material: GL30c, member.width: 190,
      member.depth: 900, member.per_row: 3, member.a1: 80, member.a1_CG: none, member.a2_CG: 60,
      bearing.position: intermediate, bearing.length: 300, bearing.width: 190, loads.F_90_Ed: 130 kN}
    without: [bearing.overhang]
    expect: {verdict: not_covered, checks: {reinforcing_screw: not_covered}, withheld: [F_90_Rd]}
  - title: Screws beside a narrow plate
    origin: {kind: calculation, note: "model-written: they stand 45 and 115 mm from the side, and the plate starts at 150 mm"}
    design: {member.width: 400, bearing.width: 100}
    expect: {verdict: fail, checks: {plate_width: fail}, warnings: [member.off_centre]}
  - title: A second bearing close by
    origin: {kind: calculation, note: "model-written: 300 mm is less than 2 * 290 mm"}
    design: {bearing.clear_distance: 300}
    expect: {values: {k_c_90: 1}, warnings: [close_neighbour]}
  - title: A factor above that of Eurocode 5
    origin: {kind: calculation, note: "model-written: 6.1.5 gives 1.5 for solid timber"}
    design: {member.material: C24, k_c_90: 1.75}
    expect: {values: {k_c_90_standard: 1.5}, warnings: [k_c_90_raised]}
  - title: A strength that no glulam has
    origin: {kind: calculation, note: "model-written: 25 for 2.5 N/mm²"}
    design: {member.f_c_90_k: 25}
    expect: {verdict: not_covered, checks: {member.f_c_90_k_in_range: not_covered}, withheld: [F_90_Rd]}
  - title: A row with more screws than there are
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {member.per_row: 5}
    expect: {impossible: [member.enough_for_a_row]}
  - title: A row with no spacing
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {member.a1: none}
    expect: {impossible: [member.row_is_spaced]}
  - title: Rows with no spacing
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {member.a2: none}
    expect: {impossible: [member.rows_are_spaced]}
  - title: A member with no sides
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {member.a2_CG: none}
    expect: {impossible: [member.has_sides]}
  - title: Nine screws under a frame corner
    origin:
      kind: published
      note: >-
        A public thesis workbook on a frame corner: 8 mm screws with a core of 5 mm and f_y = 900 N/mm², under a plate
        of 160 x 240 mm. Buckling 11.734 kN each, bearing 384.1 kN
    design: {n: 9, screw.length: 580, screw.thread_length: 570, screw.d_1: 5, member.depth: 800, member.per_row: 3,
      member.a1: 80, member.a2: 40, member.a1_CG: none, member.a2_CG: 40, member.f_c_90_k: 3.3156, member.rho_k: 420,
      bearing.position: intermediate, bearing.length: 240, bearing.overhang: none, bearing.clear_distance: none,
      given: {screw.f_y_k: 900}}
    expect: {values: {member.N_ki_k: 27819, member.N_pl_k: 17671, member.F_ki_Rk: 11734, F_90_Rk: 384124}}
  - title: The overhang is not guessed
    origin: {kind: calculation, note: "model-written: with 90 mm of overhang the first screws, 80 mm from the end, would miss the plate"}
    without: [bearing.overhang]
    expect: {verdict: incomplete, values: {l_ef_1: 210}, checks: {plate_start: incomplete}}
  - title: A core at its upper tolerance buckles as the nominal one does
    origin: {kind: calculation, note: 'model-written: clause 3.4 with 5.28 mm, 700 N/mm² and 385 kg/m³'}
    design: {screw.d_1: 5.5}
    expect:
      values: {member.F_ki_Rk: 10933}
