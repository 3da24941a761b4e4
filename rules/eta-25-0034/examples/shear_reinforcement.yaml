# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-25/0034
  service_class: 1
  load_duration: medium
  application: shear_reinforcement
  n: 6
  screw: {product: WBS VG, d: 8, length: 560, head: cylinder, thread_length: 550}
  member: {material: GL24h, species: spruce, width: 100, depth: 400, per_row: 6, a1: 100, a1_CG: 250, a2_CG: 50}
  loads: {V_Ed: 41000}
examples:
  - title: One row
    origin: {kind: calculation, note: 'model-written: Annex F with EN 1995-1-1, 6.1.7'}
    expect:
      verdict: pass
      values: {eta_H: 0.9274, F_ax_Ed: 1052.3, tau_d: 2.2948, tau_Rd: 2.332, F_ax_Rd: 16072.0}
      utilisation: 0.98405
  - title: Two rows share the force
    origin: {kind: calculation, note: 'model-written: Annex F with EN 1995-1-1, 6.1.7'}
    design: {n: 12, member.width: 160, member.a2: 60, loads.V_Ed: -70000}
    expect:
      verdict: fail
      values: {eta_H: 0.95336, F_ax_Ed: 1154.3, tau_d: 2.4487, tau_Rd: 2.2941, F_ax_Rd: 16072.0, rows_counted: 2}
  - title: A national factor for cracks
    origin: {kind: calculation, note: 'model-written: Annex F with EN 1995-1-1, 6.1.7'}
    design: {member.k_cr: 0.8}
    expect:
      verdict: pass
      values: {eta_H: 0.9274, F_ax_Ed: 1052.3, tau_d: 1.9219, tau_Rd: 2.332, F_ax_Rd: 16072.0}
  - title: The point comes out
    origin: {kind: calculation, note: 'model-written: Annex F with EN 1995-1-1, 6.1.7'}
    design: {screw: {product: WBS VG, d: 8, length: 600, head: cylinder, thread_length: 590}}
    expect:
      verdict: pass
      values: {eta_H: 0.9274, F_ax_Ed: 1052.3, tau_d: 2.2948, tau_Rd: 2.332, F_ax_Rd: 16238.0}
  - title: A load that leaves no shear strength
    origin: {kind: calculation, note: 'model-written: k_tau falls below zero'}
    design: {loads.V_Ed: 2000000}
    expect:
      verdict: fail
      values: {tau_Rd: 0}
  - title: Three screws in a row
    origin: {kind: calculation, note: 'model-written: Annex F asks four'}
    design: {n: 3, member.per_row: 3}
    expect:
      verdict: fail
      checks: {screws_in_a_row: fail}
  - title: Too close, perpendicular to the screws
    origin: {kind: calculation, note: 'model-written: 70 mm * sin 45 is less than 7 d'}
    design: {member.a1: 70}
    expect:
      verdict: fail
      checks: {member.inclined_spacing: fail}
  - title: A screw that is too short
    origin: {kind: calculation, note: 'model-written: 500 mm ends more than a tenth of the depth from the edge'}
    design: {screw: {product: WBS VG, d: 8, length: 500, head: cylinder, thread_length: 490}}
    expect:
      verdict: not_covered
      checks: {spans_the_depth: not_covered}
      withheld: [tau_Rd]
  - title: WBS VG of 10 mm
    origin: {kind: calculation, note: 'model-written: Annex F gives a stiffness for 8 mm only'}
    design: {screw.d: 10}
    expect:
      verdict: not_covered
      checks: {reinforcing_screw: not_covered}
      withheld: [tau_Rd]
  - title: Screws at 60 degrees
    origin: {kind: calculation, note: 'model-written: Figure F.1'}
    design: {member.axis_angle: 60}
    expect:
      verdict: not_covered
      checks: {reinforcing_angle: not_covered}
      withheld: [tau_Rd]
  - title: The first screw leaves the beam's end
    origin: {kind: calculation, note: "model-written: 285 mm * cos 45 is more than 100 mm"}
    design: {member.a1_CG: 100}
    expect: {verdict: fail, checks: {member.inside_the_end: fail}}
  - title: Screws further apart than the beam is deep
    origin: {kind: calculation, note: "model-written: 500 mm is more than 400 mm"}
    design: {member.a1: 500}
    expect: {verdict: not_covered, checks: {every_section_crossed: not_covered}, withheld: [tau_Rd]}
  - title: LVL
    origin: {kind: calculation, note: "model-written: G = 650 N/mm² is for solid softwood and glulam"}
    design: {member.material: LVL, member.rho_k: 480}
    expect: {verdict: not_covered, checks: {reinforced_material: not_covered}}
  - title: A part thread on a WBS VG
    origin: {kind: calculation, note: "model-written: 500 mm of thread on a screw of 560 mm"}
    design: {screw.thread_length: 500}
    expect: {verdict: not_covered, checks: {reinforcing_screw: not_covered}}
  - title: One screw with no spacing
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {n: 1, member.per_row: 1, member.a1: none}
    expect: {impossible: [has_a_spacing]}
  - title: A thinner core in the design does not lower the force in the screws
    origin: {kind: calculation, note: 'model-written: Annex F with its core of 5.28 mm'}
    design: {screw.d_1: 2}
    expect:
      values: {F_ax_Ed: 1052.3}
