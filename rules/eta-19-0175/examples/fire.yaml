# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-19/0175
  application: fire
  service_class: 1
  t_req: 30
  loading: lateral
  protection: {kind: none}
  n: 4
  screw: {product: PowerFast II, d: 6, length: 140, head: countersunk, thread: partial}
  head_side: {material: C24, species: spruce, thickness: 70, thickness_cold: 45, width: 140, width_cold: 100, axis_angle: 90,
      load_angle: 0, per_row: 2, a1: 80, a2: 40, a3_t: 115, a3_c: none, a4_t: none, a4_c: 50}
  point_side: {material: GL24h, species: spruce, thickness: 100, thickness_cold: 75, width: 140, width_cold: 100, axis_angle: 90,
      load_angle: 0, per_row: 2, a1: 80, a2: 40, a3_t: 115, a3_c: none, a4_t: none, a4_c: 50}
examples:
  - title: Thirty minutes unprotected
    origin: {kind: calculation, note: 'model-written: eq. 63: 1.5 * 0.8 * 15 and 1.5 * 0.7 * 15'}
    expect:
      verdict: pass
      values: {head_side.a_fi: 18, point_side.a_fi: 15.75, t_fi: 30}
  - title: Too little extra timber
    origin: {kind: calculation, note: 'model-written: 12 mm add 12 / 1.2 minutes'}
    design: {head_side.thickness: 57}
    expect:
      verdict: fail
      values: {t_fi: 25}
      checks: {head_side.thickness_fire: fail}
  - title: The approval's closer distances do not count
    origin: {kind: calculation, note: 'model-written: Table 8.2: 15 d + a_fi'}
    design: {point_side.a3_t: 100, point_side.a3_c: 70, point_side.a4_t: 40, point_side.a4_c: 40, point_side.width: 125}
    expect:
      verdict: fail
      checks: {point_side.a3_t_fire: fail, point_side.a3_c_fire: fail, point_side.a4_t_fire: fail, point_side.a4_c_fire: fail,
          point_side.width_fire: fail}
  - title: Fifteen minutes need no extra timber
    origin: {kind: approval, note: eq. 62}
    design: {t_req: 15}
    without: [head_side.thickness_cold]
    expect:
      verdict: pass
      values: {t_fi: 15}
  - title: Thirty minutes need the cold sizes
    origin: {kind: calculation, note: 'model-written: eq. 63'}
    without: [head_side.thickness_cold]
    expect:
      verdict: incomplete
  - title: Protruding heads
    origin: {kind: calculation, note: 'model-written: Annex B4'}
    design: {screw.head: washer}
    expect:
      verdict: fail
      values: {t_fi: 15}
  - title: Short plugs
    origin: {kind: calculation, note: 'model-written: eq. 66: 12 mm add 10 minutes'}
    design: {screw.head: washer, protection.kind: plugs, protection.plug_length: 12}
    expect:
      verdict: fail
      values: {t_fi: 25}
      checks: {protection.plugs: fail}
  - title: Forty-five minutes unprotected
    origin: {kind: calculation, note: 'model-written: Annex B4'}
    design: {t_req: 45}
    expect:
      verdict: not_covered
      checks: {longest_time: not_covered}
  - title: Thin screws
    origin: {kind: calculation, note: 'model-written: Annex B4'}
    design: {screw.d: 3, screw.length: 45, head_side.thickness: 24}
    expect:
      verdict: not_covered
      checks: {least_diameter: not_covered}
  - title: A steel plate
    origin: {kind: calculation, note: 'model-written: Annex B4'}
    design: {head_side.material: steel, head_side.thickness: 5}
    without: [head_side]
    expect:
      verdict: not_covered
      checks: {timber_only: not_covered}
  - title: 'Charring rate: Beech'
    origin: {kind: approval, note: Table B4.1}
    design: {predrilled: true, point_side.material: D30, point_side.species: beech}
    expect:
      values: {point_side.beta_n: 0.8}
  - title: 'Charring rate: Oak'
    origin: {kind: approval, note: Table B4.1}
    design: {predrilled: true, point_side.material: D30, point_side.species: oak}
    expect:
      values: {point_side.beta_n: 0.55}
  - title: 'Charring rate: Light hardwood'
    origin: {kind: approval, note: Table B4.1}
    design: {predrilled: true, point_side.material: hardwood, point_side.rho_k: 420, point_side.species: other_hardwood}
    expect:
      values: {point_side.beta_n: 0.7}
  - title: 'Charring rate: LVL'
    origin: {kind: approval, note: Table B4.1}
    design: {predrilled: true, point_side.material: LVL, point_side.rho_k: 480, point_side.surface: face}
    expect:
      values: {point_side.beta_n: 0.7}
  - title: Very light timber
    origin: {kind: calculation, note: 'model-written: Table B4.1'}
    design: {point_side.rho_k: 280}
    expect:
      verdict: not_covered
      withheld: [point_side.beta_n]
  - title: CLT
    origin: {kind: calculation, note: 'model-written: Table B4.1'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: face}
    expect:
      verdict: not_covered
      withheld: [point_side.beta_n]
  - title: A middle member with a short end
    origin: {kind: calculation, note: 'model-written: (100 - 90) / 1.2 minutes'}
    design: {middle.material: C24, middle.species: spruce, middle.thickness: 42, middle.axis_angle: 90, middle.load_angle: 0,
        middle.per_row: 2, middle.a1: 80, middle.a2: 40, middle.a3_t: 100, middle.a3_c: none, middle.a4_t: none,
        middle.a4_c: 50, screw.length: 180}
    expect:
      verdict: fail
      values: {t_fi: 23.333}
      checks: {middle.a3_t_fire: fail}
  - title: 'Plasterboard of type A, double shear'
    origin: {kind: calculation, note: 'model-written: eq. 64 and 67'}
    design: {middle.material: C24, middle.species: spruce, middle.thickness: 42, middle.axis_angle: 90, middle.load_angle: 0,
        middle.per_row: 2, middle.a1: 80, middle.a2: 40, middle.a3_t: 100, middle.a3_c: none, middle.a4_t: none,
        middle.a4_c: 50, screw.length: 180, protection.edge_spacing: 100, protection.field_spacing: 300, protection.edge_distance: 40,
        protection.kind: gypsum_A, protection.t_ch: 23, protection.d: 4, protection.penetration: 24}
    expect:
      verdict: pass
      values: {t_fi: 30.5, protection.a_fi: 18}
  - title: Plasterboard of type F
    origin: {kind: calculation, note: 'model-written: eq. 65 and 67'}
    design: {protection.edge_spacing: 100, protection.field_spacing: 300, protection.edge_distance: 40, t_req: 45,
        protection.kind: gypsum_F, protection.t_ch: 28, protection.unburnt_penetration: 10}
    expect:
      verdict: pass
      values: {t_fi: 46, protection.a_fi: 36}
  - title: Boards that are badly fixed
    origin: {kind: calculation, note: 'model-written: Annex B4.2'}
    design: {protection.kind: boards, protection.t_ch: 25, protection.d: 4, protection.penetration: 20, protection.edge_spacing: 150,
        protection.field_spacing: 400, protection.edge_distance: 15}
    expect:
      verdict: fail
      checks: {protection.along_edges: fail, protection.within_boards: fail, protection.from_edges: fail, protection.fixing_depth: fail}
  - title: The screw for the check with the cold sizes
    origin: {kind: calculation, note: "model-written: 140 - (70 - 45) keeps the 70 mm of penetration"}
    expect:
      values: {head_side.length_cold: 115}
  - title: Plugs that are long enough
    origin: {kind: calculation, note: "model-written: eq. 66 asks 18 mm; the point lies 140 + 20 - 70 mm deep"}
    design: {screw.head: washer, protection.kind: plugs, protection.plug_length: 20}
    expect:
      verdict: pass
      values: {t_fi: 30, point_side.penetration: 90, head_side.length_cold: 135}
  - title: Plugs that leave less than the cold thickness
    origin: {kind: calculation, note: "model-written: 70 - 28 mm against 45 mm"}
    design: {protection.kind: plugs, protection.plug_length: 28}
    expect:
      verdict: fail
      checks: {head_side.under_plugs: fail}
  - title: Plugs for fifteen minutes leave the least thickness
    origin: {kind: calculation, note: "model-written: 70 - 28 mm against 7 d"}
    design: {t_req: 15, protection.kind: plugs, protection.plug_length: 28}
    expect:
      verdict: pass
      values: {head_side.t_under_plugs: 42, t_fi: 15}
  - title: A plug longer than the member is thick
    origin: {kind: calculation, note: "model-written: 90 mm in 70 mm"}
    design: {protection.kind: plugs, protection.plug_length: 90}
    expect:
      impossible: [protection.plug_fits]
  - title: A plug length without plugs
    origin: {kind: calculation, note: "model-written: the kind of protection is none"}
    design: {protection.plug_length: 20}
    expect:
      impossible: [protection.plugs_named]
  - title: Protruding points
    origin: {kind: calculation, note: "model-written: 180 - 70 mm in a member of 100 mm"}
    design: {screw.length: 180}
    expect:
      verdict: fail
      values: {t_fi: 15}
      checks: {point_side.point_inside: fail}
  - title: Plugs push the points out
    origin: {kind: calculation, note: "model-written: 160 + 20 - 70 mm in a member of 100 mm"}
    design: {screw.length: 160, protection.kind: plugs, protection.plug_length: 20}
    expect:
      verdict: fail
      checks: {point_side.point_inside: fail}
  - title: Protruding points for fifteen minutes
    origin: {kind: calculation, note: "model-written: eq. 62 allows protruding heads too"}
    design: {t_req: 15, screw.length: 180}
    expect:
      verdict: pass
  - title: A member thinner than its cold thickness
    origin: {kind: calculation, note: "model-written: 80 mm against 70 mm"}
    design: {t_req: 15, head_side.thickness_cold: 80}
    expect:
      impossible: [head_side.thickness_cold_fits]
  - title: A member narrower than its cold width
    origin: {kind: calculation, note: "model-written: 160 mm against 140 mm"}
    design: {t_req: 15, head_side.width_cold: 160}
    expect:
      impossible: [head_side.width_cold_fits]
  - title: Tension beside lateral load
    origin: {kind: calculation, note: "model-written: Annex B4 has no rule for both"}
    design: {loads.F_ax_fi_Ed: 2 kN}
    expect:
      impossible: [one_loading]
  - title: No tension beside lateral load
    origin: {kind: calculation, note: "model-written: Annex B4"}
    design: {loads.F_ax_fi_Ed: 0}
    expect:
      verdict: pass
      warnings: []
  - title: The edge of LVL
    origin: {kind: calculation, note: "model-written: Annex B4"}
    design: {predrilled: true, point_side.material: LVL, point_side.rho_k: 480, point_side.surface: edge}
    expect:
      verdict: not_covered
      checks: {not_in_clt_edge: not_covered}
  - title: Type F whose fixings end near the char line
    origin: {kind: calculation, note: "model-written: Annex B4.2 asks 10 mm"}
    design: {protection.kind: gypsum_F, protection.t_ch: 28, protection.edge_spacing: 100,
        protection.field_spacing: 300, protection.edge_distance: 40, protection.penetration: 25,
        protection.unburnt_penetration: 8}
    expect:
      verdict: fail
      checks: {protection.unburnt_depth: fail}
  - title: More unburnt penetration than penetration
    origin: {kind: calculation, note: "model-written: 30 mm against 25 mm"}
    design: {protection.kind: gypsum_F, protection.penetration: 25, protection.unburnt_penetration: 30}
    expect:
      impossible: [protection.unburnt_fits]
  - title: A loaded edge that is called none
    origin: {kind: calculation, note: "model-written: 150 - 40 - 50 mm against 10 d + 18 mm"}
    design: {head_side.load_angle: 90, head_side.width: 150}
    expect:
      verdict: fail
      values: {head_side.a4_t_real: 60}
      checks: {head_side.a4_t_fire: fail, head_side.width_fits: pass}
  - title: An unloaded edge that is called none
    origin: {kind: calculation, note: "model-written: 140 - 40 - 60 mm against 5 d + 18 mm"}
    design: {head_side.a4_t: 60, head_side.a4_c: none}
    expect:
      verdict: fail
      values: {head_side.a4_c_real: 40}
      checks: {head_side.a4_c_fire: fail}
  - title: A start of charring without boards
    origin: {kind: calculation, note: "model-written: the kind of protection is none"}
    design: {protection.t_ch: 25}
    expect:
      impossible: [protection.boards_named]
  - title: Fixings of type F that ignore the charring
    origin: {kind: calculation, note: "model-written: the timber chars from minute 28 to minute 45"}
    design: {t_req: 45, protection.kind: gypsum_F, protection.t_ch: 28, protection.penetration: 10,
        protection.unburnt_penetration: 10}
    expect:
      impossible: [protection.charring_counted]
