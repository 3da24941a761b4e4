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
  - title: From a header into a joist, the inclination is open
    origin: {kind: calculation, note: 'model-written: 90 and 45 degrees to the grain fit several inclinations'}
    design: {point_side.axis_angle: 45}
    expect:
      verdict: incomplete
      withheld: [inclination, point_side.l_ef]
  - title: In a butt joint, the inclination is open
    origin: {kind: calculation, note: 'model-written: 30 degrees to both grains may be 30 or 60 to the joint plane'}
    design: {head_side.axis_angle: 30, point_side.axis_angle: 30}
    expect:
      verdict: incomplete
      withheld: [inclination, point_side.l_ef]
  - title: Under steel, the inclination is open
    origin: {kind: calculation, note: 'model-written: the plate may lie on a side or on a mitre'}
    design: {head_side.material: steel, head_side.thickness: 10, point_side.axis_angle: 45}
    without: [head_side.axis_angle]
    expect:
      verdict: incomplete
      withheld: [inclination]
  - title: A screw too near the grain of the head side
    origin: {kind: calculation, note: 'model-written: 20 against 30 degrees'}
    design: {screw.length: 300, head_side.axis_angle: 20, inclination: 90}
    expect:
      verdict: not_covered
      checks: {head_side.least_angle: not_covered}
  - title: In a face, the inclination cannot exceed the axis angle
    origin: {kind: calculation, note: 'model-written: the grain lies in the joint plane'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: face, point_side.axis_angle: 30,
      inclination: 90}
    expect:
      impossible: [point_side.face_angles_agree]
  - title: A screw that leans across the outer grain of CLT
    origin: {kind: calculation, note: 'model-written: it lies at 45 degrees to the cross layers; 11 * 8 * 66.863 / 1.1'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: face, inclination: 45}
    expect:
      values: {point_side.grain_angle: 45, point_side.F_w_Rk: 5349}
  - title: A screw that leans askew in CLT
    origin: {kind: calculation, note: 'model-written: acos(sqrt(cos(30)**2 - cos(60)**2))'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: face, inclination: 30,
      point_side.axis_angle: 60, screw.length: 300}
    expect:
      values: {point_side.grain_angle: 45}
  - title: The cross layers of CLT set the least angle
    origin: {kind: calculation, note: 'model-written: 20 against 30 degrees'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: face, inclination: 20,
      screw.length: 400}
    expect:
      verdict: not_covered
      checks: {point_side.least_angle: not_covered}
  - title: A head that lies flat on a panel
    origin: {kind: calculation, note: 'model-written: pull-through is given from 30 degrees'}
    design: {head_side.material: OSB/3, head_side.thickness: 22, inclination: 25}
    expect:
      verdict: not_covered
      withheld: [head_side.F_head_Rk]
  - title: Screws that lean along the grain need a wider spacing a1
    origin: {kind: calculation, note: 'model-written: 12 * 8 / sin 45'}
    design: {head_side.axis_angle: 45, point_side.axis_angle: 45}
    expect:
      verdict: fail
      values: {point_side.a1_min: 135.76, point_side.a2_min: 40}
  - title: Screws that lean across the grain need a wider spacing a2
    origin: {kind: calculation, note: 'model-written: 5 * 8 / sin 45'}
    design: {inclination: 45}
    expect:
      verdict: fail
      values: {point_side.a1_min: 96, point_side.a2_min: 56.569}
  - title: In a butt joint the screws do not lean across the grain
    origin: {kind: calculation, note: 'model-written: 60 degrees to the grain and 30 to the joint plane'}
    design: {screw.length: 300, inclination: 30, point_side.axis_angle: 60}
    expect:
      values: {point_side.lean_across: 0}
  - title: A force across a screw near the grain is not along the grain
    origin: {kind: calculation, note: 'model-written: eq. 8.31 at 60 degrees, 26.404 / (1.47 * 0.75 + 0.25)'}
    design: {inclination: 90, point_side.axis_angle: 30, point_side.a4_t: 80, embedment_rule: bolt}
    expect:
      values: {point_side.f_h_k: 19.522}
      warnings: [point_side.embedment_near_grain]
  - title: The edge of CLT has layers of end grain
    origin: {kind: calculation, note: 'model-written: the screw may lie in one'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: edge,
      point_side.width: 160}
    expect:
      warnings: [point_side.clt_end_grain]
  - title: A head side of LVL that is wider than any LVL is thick is screwed in its face
    origin: {kind: calculation, note: 'model-written: the veneers of such a piece lie flat'}
    design: {head_side.material: LVL, head_side.rho_k: 400, head_side.width: 600}
    expect:
      values: {head_side.surface: face}
  - title: The top of a wall that is called its face
    origin: {kind: calculation, note: 'model-written: no CLT is 2500 mm thick'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: face, point_side.thickness: 2500,
      point_side.width: 160}
    expect:
      warnings: [point_side.face_too_deep]
  - title: Without a width, a head side of LVL must state its surface
    origin: {kind: calculation, note: 'model-written: face and edge differ in strength'}
    design: {head_side.material: LVL, head_side.rho_k: 400}
    expect:
      verdict: incomplete
      withheld: [head_side.surface]
  - title: A middle member too near the grain
    origin: {kind: calculation, note: 'model-written: 20 against 30 degrees'}
    design: {screw.length: 280, inclination: 90, middle.material: C24, middle.species: spruce, middle.thickness: 100,
      middle.axis_angle: 20}
    expect:
      checks: {middle.least_angle: not_covered}
  - title: Lateral load on a screw that lies almost flat in a panel
    origin: {kind: calculation, note: 'model-written: 10 degrees is less than 30, in a panel as in timber'}
    design: {inclination: 10, screw.length: 200, rope_effect: false, loads.F_ax_Ed: 0, head_side.material: OSB/3,
      head_side.thickness: 15, head_side.axis_angle: 10}
    expect:
      verdict: not_covered
      checks: {head_side.least_angle: not_covered}
      withheld: [F_v_Rk]
  - title: The angle of a middle member that is not there leaves the inclination as it is
    origin: {kind: calculation, note: 'model-written: both members have 90 degrees'}
    design: {middle.axis_angle: 60}
    expect:
      verdict: pass
      values: {inclination: 90}
