# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  application: splitting
  service_class: 1
  load_duration: medium
  member: {material: GL24h, thickness: 140, depth: 400, h_e: 280}
  loads: {V_1_Ed: 18000, V_2_Ed: -12000}
examples:
  - title: Glulam beam
    origin: {kind: calculation, note: 'model-written: 14 * 140 * sqrt(280 / (1 - 280 / 400))'}
    expect:
      verdict: pass
      utilisation: 0.48849
      values: {F_90_Rk: 59879, F_90_Rd: 36849}
  - title: Screws close to the loaded edge
    origin: {kind: calculation, note: 'model-written: 14 * 140 * sqrt(80 / 0.8)'}
    design: {member.h_e: 80, member.material: C24}
    expect:
      verdict: fail
      values: {F_90_Rk: 19600}
  - title: Hardwood
    origin: {kind: calculation, note: 'model-written: eq. 8.4 is for softwood'}
    design: {member.material: D30}
    expect:
      verdict: not_covered
      withheld: [F_90_Rk]
  - title: Screws beyond the far edge
    origin: {kind: calculation, note: 'model-written: the input is impossible'}
    design: {member.h_e: 400}
    expect:
      error: must lie inside the member's depth
  - title: Screws near the far edge leave the member's shear
    origin: {kind: calculation, note: "model-written: 0.67 * 140 * 400 / 1.5 * 0.8 * 3.5 / 1.25"}
    design: {member.h_e: 380, loads.V_1_Ed: 70 kN}
    expect: {verdict: fail, values: {member.V_section_Rd: 56030}, checks: {splitting: pass, member_shear: fail}}
  - title: Two side members
    origin: {kind: published, note: "NTNU course TKT4211, example C2"}
    design: {service_class: 2, load_duration: short, member: {material: C24, thickness: 160, depth: 180, h_e: 120},
      loads: {V_1_Ed: 10000, V_2_Ed: 0}}
    expect: {values: {F_90_Rk: 42501, F_90_Rd: 29423}}
  - title: A deep glulam beam
    origin: {kind: published, note: "Norwegian glulam handbook (Limtreboka), example 19"}
    design: {national: 'NO', load_duration: short, member: {material: GL30c, thickness: 190, depth: 1215, h_e: 608},
      loads: {V_1_Ed: 59000, V_2_Ed: 0}}
    expect: {verdict: pass, values: {F_90_Rk: 92760}}
  - title: A k_mod above that of the timber
    origin: {kind: calculation, note: "model-written: Table 3.1 gives 0.8"}
    design: {given: {k_mod: 1.1}}
    expect: {verdict: not_covered, checks: {k_mod_is_the_members: not_covered}, withheld: [F_90_Rd]}
  - title: Glulam of oak
    origin: {kind: calculation, note: "model-written: eq. 8.4 and the class are for softwood"}
    design: {member.species: oak}
    expect: {verdict: not_covered, checks: {member.species_suits_class: not_covered}, withheld: [F_90_Rd]}
  - title: Glulam of larch
    origin: {kind: calculation, note: "model-written: the species changes nothing"}
    design: {member.species: larch}
    expect: {verdict: pass, values: {F_90_Rk: 59879}, checks: {member.species_suits_class: pass}}
