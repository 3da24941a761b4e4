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
  - title: Glulam under permanent load in service class 2
    origin: {kind: calculation, note: 'model-written: EN 14080 and Table 3.1'}
    design: {service_class: 2, load_duration: permanent, point_side.material: GL32h}
    expect:
      values: {point_side.rho_k: 440, point_side.k_mod: 0.6}
  - title: OSB/3 in service class 2
    origin: {kind: calculation, note: 'model-written: Table 3.1'}
    design: {service_class: 2, head_side.material: OSB3, head_side.thickness: 18}
    expect:
      values: {head_side.k_mod: 0.55}
  - title: OSB/2 in service class 2
    origin: {kind: calculation, note: 'model-written: Table 3.1 has no such row'}
    design: {service_class: 2, head_side.material: OSB/2, head_side.thickness: 18}
    expect:
      verdict: not_covered
      withheld: [F_v_Rd]
  - title: Softwood of a density of its own
    origin: {kind: calculation, note: 'model-written: 11 * 8 * 80 * (400 / 350)**0.8'}
    design: {point_side.material: softwood, point_side.rho_k: 400}
    expect:
      verdict: pass
      values: {point_side.F_w_Rk: 7833.7}
  - title: Particleboard as a member
    origin: {kind: calculation, note: 'model-written: Table 2.3'}
    design: {head_side.material: P5, head_side.thickness: 19}
    expect:
      values: {head_side.gamma_M_member: 1.3}
  - title: CLT without its density
    origin: {kind: calculation, note: 'model-written: the design must give it'}
    design: {point_side.material: CLT, point_side.surface: face}
    expect:
      verdict: incomplete
      withheld: [point_side.F_w_Rk]
  - title: A light hardwood
    origin: {kind: published, note: "EN 338:2016, as the programs ourocode and desssign list it"}
    design: {approval: ETA-19/0175, predrilled: true, screw: {product: PowerFast II, d: 5, length: 120, head: countersunk,
      thread: partial}, head_side.material: D24, head_side.species: oak, head_side.thickness: 60}
    expect: {values: {head_side.rho_k: 485}}
  - title: A tension class
    origin: {kind: calculation, note: "model-written: 11 * 8 * 80 * (390 / 350)**0.8, with the density that Blueprints lists"}
    design: {point_side.material: T22}
    expect: {verdict: pass, values: {point_side.rho_k: 390, point_side.F_w_Rk: 7676.6}}
