# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-25/0034
  service_class: 2
  load_duration: short
  application: insulation_parallel
  pitch: 35
  rafter_spacing: 700
  boarding_thickness: 0
  tile_batten_spacing: 340
  screw_spacing: 600
  inclination: 60
  screw: {product: WBS, d: 8, length: 320, head: wafer, thread_length: 100}
  batten: {material: C24, species: spruce, width: 80, thickness: 40, a1_CG: 200}
  insulation: {thickness: 160, sigma_10: 0.1, E: 2}
  rafter: {material: C24, species: spruce, width: 80, thickness: 180, a1_CG: 300}
  loads: {g_k: 0.6 kN/m^2, s_k: 1.0 kN/m^2, w_pressure_k: 0.3 kN/m^2}
examples:
  - title: Loads far apart on the insulation
    origin: {kind: calculation, note: 'model-written: Annex C'}
    design: {tile_batten_spacing: 500, screw_spacing: 700}
    expect:
      values: {sigma_c_d: 0.042277}
  - title: A screw near the end of the rafter
    origin: {kind: calculation, note: 'model-written: eq. 8.18: (13 * 8 - 30) * 350 / 400'}
    design: {rafter.a1_CG: 100}
    expect:
      values: {rafter.t_timber_min: 64.75}
  - title: WBS with a wafer head
    origin: {kind: calculation, note: 'model-written: Annex C'}
    expect:
      verdict: pass
      values: {F_ax_Ed: 982.27, l_char: 311.26, M_Ed: 105460.0, rafter.l_ef: 89.06, F_ax_Rd: 1503.5}
      modes: {F_ax_Rd: head}
  - title: 2fx through thick, soft insulation
    origin: {kind: calculation, note: 'model-written: k_1 = 200 / 250 and k_2 = 0.06 / 0.12'}
    design: {screw.product: 2fx, screw.length: 420, insulation.thickness: 250, insulation.sigma_10: 0.06}
    expect:
      values: {k_1: 0.8, k_2: 0.5, F_ax_Rd: 2074.7}
      modes: {F_ax_Rd: withdrawal}
  - title: The thread of WBS VG holds the batten
    origin: {kind: calculation, note: 'model-written: Annex C'}
    design: {screw: {product: WBS VG, d: 8, length: 340, head: cylinder, thread_length: 330}, batten.thickness: 50}
    expect:
      verdict: pass
      values: {F_ax_Rd: 2908.2}
  - title: A panel of 20 mm
    origin: {kind: calculation, note: 'model-written: Annex C asks 22 mm'}
    design: {batten.material: OSB/3, batten.thickness: 20}
    without: [batten.species]
    expect:
      verdict: fail
      checks: {batten.panel_thick_enough: fail}
  - title: A batten too small for 12 mm
    origin: {kind: calculation, note: 'model-written: Annex C asks 100 by 80 mm'}
    design: {screw.d: 12}
    expect:
      verdict: fail
      values: {batten.b_batten_min: 100, batten.t_batten_min: 80}
      checks: {batten.batten_width: fail, batten.batten_thickness: fail}
  - title: Insulation of 310 mm
    origin: {kind: calculation, note: 'model-written: Annex C ends at 300 mm'}
    design: {insulation.thickness: 310, screw.length: 500}
    expect:
      verdict: not_covered
      checks: {insulation_thickness: not_covered}
      withheld: [F_ax_Rd]
  - title: A screw of 5 mm
    origin: {kind: calculation, note: 'model-written: Annex C starts at 6 mm'}
    design: {screw.d: 5, screw.length: 120, screw.head: countersunk, screw.thread_length: 60, insulation.thickness: 20}
    expect:
      verdict: not_covered
      checks: {screw_in_scope: not_covered}
      withheld: [F_ax_Rd]
  - title: A rafter of CLT keeps its own distances
    origin: {kind: calculation, note: 'model-written: 4 d / sin 60 and 6 d by Table B1'}
    design: {rafter.material: CLT, rafter.rho_k: 385, rafter.a1_CG: 40, rafter.surface: face}
    expect:
      verdict: fail
      values: {rafter.a1_min: 36.950, rafter.a3_c_min: 48}
  - title: Added screws take the suction
    origin: {kind: calculation, note: "model-written: 9.4 * 15.2**2 * 0.9 / 1.3"}
    design: {loads.w_suction_k: 1.0 kN/m^2, suction_screw_spacing: 600}
    expect:
      verdict: pass
      values: {suction_screw.F_ax_Ed: 630, suction_screw.F_ax_Rd: 1503.5}
  - title: A rafter of LVL
    origin: {kind: calculation, note: "model-written: 11 * 8 * 89.06 * (480 / 350)**0.8"}
    design: {rafter.material: LVL, rafter.rho_k: 480, rafter.surface: edge, rafter.width: 120, loads.w_suction_k: 0}
    expect:
      verdict: pass
      values: {rafter.F_w_Rk: 10090}
      warnings: [rafter.lvl_rafter_edge]
  - title: A flat screw in a rafter of LVL
    origin: {kind: calculation, note: "model-written: Annex C starts at 30 degrees"}
    design: {rafter.material: LVL, rafter.rho_k: 480, rafter.surface: edge, inclination: 25, screw.length: 560}
    expect:
      verdict: not_covered
      checks: {rafter.square_to_veneers: not_covered}
  - title: A screw near the end of a thin batten
    origin: {kind: calculation, note: 'model-written: 40 mm is less than the 64.75 mm of eq. 8.18, and 120 mm less than 25 d'}
    design: {batten.a1_CG: 120, loads.w_suction_k: 0}
    expect:
      verdict: pass
      warnings: [batten.thin_batten_end]
