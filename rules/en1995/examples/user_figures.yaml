# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-16/0902
  application: connection
  service_class: 1
  load_duration: medium
  n: 4
  screw: {product: BeFIX SK, d: 8, length: 180}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: C24 at 1400 kg/m³
    origin: {kind: calculation, note: 'model-written: no softwood is this dense'}
    design: {point_side.rho_k: 1400}
    expect:
      verdict: not_covered
      checks: {point_side.density_is_plausible: not_covered}
      withheld: [F_v_Rk]
  - title: C24 above its own mean density
    origin: {kind: calculation, note: 'model-written: 450 against 420'}
    design: {point_side.rho_k: 450}
    expect:
      verdict: not_covered
      checks: {point_side.density_is_characteristic: not_covered}
  - title: Softwood denser than every class is pointed out
    origin: {kind: calculation, note: 'model-written: 450 against 440'}
    design: {point_side.material: softwood, point_side.rho_k: 450}
    expect:
      warnings: [point_side.high_density]
  - title: Dense plywood
    origin: {kind: calculation, note: 'model-written: 700 is within the range of birch'}
    design: {head_side.material: plywood, head_side.rho_k: 700, head_side.thickness: 18}
    expect:
      checks: {head_side.density_is_plausible: pass}
  - title: A strength above every class is pointed out
    origin: {kind: calculation, note: 'model-written: f_v_k is 4 at most'}
    design: {point_side.f_v_k: 8}
    expect:
      warnings: [point_side.high_strength]
  - title: LVL of a usual strength
    origin: {kind: calculation, note: 'model-written: 35 and 4.5 against 48 and 8'}
    design: {point_side: {material: LVL, surface: face, rho_k: 480, rho_mean: 510, f_t_0_k: 35, f_v_k: 4.5}}
    expect:
      warnings: []
  - title: LVL stronger than any hardwood is pointed out
    origin: {kind: calculation, note: 'model-written: 140 against 48'}
    design: {point_side: {material: LVL, surface: face, rho_k: 480, f_t_0_k: 140}}
    expect:
      warnings: [point_side.high_declared_value]
  - title: CLT with a usual partial factor
    origin: {kind: calculation, note: 'model-written: 1.25 against 1.2'}
    design: {point_side: {material: CLT, surface: face, rho_k: 350, gamma_M_member: 1.25}}
    expect:
      warnings: []
  - title: CLT without a margin is pointed out
    origin: {kind: calculation, note: 'model-written: 1.0 against 1.2'}
    design: {point_side: {material: CLT, surface: face, rho_k: 350, gamma_M_member: 1}}
    expect:
      warnings: [point_side.low_partial_factor]
  - title: A pass by the user's own least spacing is pointed out
    origin: {kind: calculation, note: 'model-written: 20 mm against 5 d'}
    design: {head_side.a2: 20, point_side.a2: 20, given: {head_side.a2_min: 1, point_side.a2_min: 1}}
    expect:
      verdict: pass
      warnings: [head_side.a2_min]
  - title: A wide head where the approval's figure is lost is pointed out
    origin: {kind: calculation, note: 'model-written: 60 mm against 3 d'}
    design: {approval: ETA-12/0114, screw: {product: SPAX threaded rod, d: 16, length: 200, head: hexagon, thread_length: 190,
      d_h: 60}, loads.F_ax_Ed: 1 kN}
    expect:
      warnings: [screw.unlisted_head_is_wide]
  - title: A k_mod of 5
    origin: {kind: calculation, note: 'model-written: Table 3.1 ends at 1.1'}
    design: {given: {k_mod: 5}}
    expect:
      error: k_mod
  - title: A member's k_mod above that of solid timber
    origin: {kind: calculation, note: 'model-written: 1.1 against 0.8 for medium-term load'}
    design: {point_side.k_mod: 1.1}
    expect:
      verdict: not_covered
      checks: {point_side.k_mod_is_plausible: not_covered}
  - title: A joint's k_mod above that of solid timber
    origin: {kind: calculation, note: 'model-written: 1.1 against 0.8 for medium-term load'}
    design: {given: {k_mod: 1.1}}
    expect:
      verdict: not_covered
      checks: {joint_k_mod_is_plausible: not_covered}
  - title: More effective screws than there are
    origin: {kind: calculation, note: 'model-written: 6 of 4'}
    design: {given: {n_ef_ax: 6}}
    expect:
      impossible: [effective_numbers_fit]
  - title: More effective screws than a row has
    origin: {kind: calculation, note: 'model-written: 3 of 2'}
    design: {given: {head_side.n_ef_row: 3}}
    expect:
      impossible: [head_side.effective_number_fits]
  - title: Two threads longer than the screw
    origin: {kind: calculation, note: 'model-written: 80 + 120 against 180 mm'}
    design: {screw.head_thread_length: 120}
    expect:
      impossible: [screw.threads_fit]
  - title: A hardwood class of spruce
    origin: {kind: calculation, note: 'model-written: the class does not describe such timber'}
    design: {point_side.material: D30}
    expect:
      checks: {point_side.hardwood_species_fits: not_covered}
  - title: A short thread is no full thread, whatever the product's name
    origin: {kind: calculation, note: 'model-written: 60 of 180 mm are plain'}
    design: {screw.product: BeFIX SKV, screw.thread_length: 120}
    expect:
      values: {screw.is_fully_threaded: false}
  - title: Distances in plywood are checked where they are given
    origin: {kind: calculation, note: 'model-written: 3 d and 7 d'}
    design: {head_side.material: plywood, head_side.rho_k: 450, head_side.thickness: 18, head_side.a3_t: 50,
      head_side.a3_c: 20, head_side.a4_t: 50, head_side.a4_c: 20}
    expect:
      verdict: fail
      checks: {head_side.plywood_a3_t: fail, head_side.plywood_a3_c: fail, head_side.plywood_a4_t: fail, head_side.plywood_a4_c: fail}
  - title: Under axial load alone no edge of plywood is loaded
    origin: {kind: calculation, note: 'model-written: 3 d'}
    design: {head_side.material: plywood, head_side.rho_k: 450, head_side.thickness: 18, head_side.a3_t: 24, loads.F_v_Ed: 0}
    expect:
      verdict: pass
      values: {head_side.plywood_loaded_min: 24}
