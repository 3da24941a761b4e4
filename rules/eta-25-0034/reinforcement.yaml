# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Reinforcement with WBS VG
topic: Reinforcement
grants:
  compression_reinforcement: {source: {clause: Annex D}}
  cross_connection_reinforcement: {source: {clause: Annex E}}
  notch_reinforcement:
    source: {clause: Annex E}
    reading:
      kind: conservative
      printed: The ratio is H over h_e, which exceeds 1
      encoded: The ratio at a notch is the remaining depth over the full depth, h_e / h
      why: Only so is the bracket the share of the shear that the notched part would have carried
  hole_reinforcement:
    source: {clause: Annex E}
    reading:
      kind: conservative
      printed: The moment is said to be in Nm, which would make its force a thousand times too small
      encoded: The moment at a hole enters the formula in Nmm
      why: The depth is in mm and the force in N
  shear_reinforcement: {source: {clause: Annex F}}
adopts:
  compression_reinforcement: {source: {clause: Annex D}}
  no_layered_bearings: {source: {clause: Annex D}}
  tensile_reinforcement: {source: {clause: Annex E}}
  shear_reinforcement: {source: {clause: Annex F}}
rules:
  compression_reinforcement:
    screw_approved:
      source: {clause: Annex D}
      cases:
        - when: screw.head == 'cylinder'
          value: false
          reading:
            kind: conservative
            printed: The head must be countersunk, pan or flat; WBS VG is made with countersunk and cylinder heads
            encoded: The cylinder head is not covered for compression reinforcement
            why: Nothing says that it counts as a flat head
        - {value: screw.product == 'WBS VG' and screw.head == 'countersunk'}
    angle_approved:
      replaces: compression_reinforcement
      source: {clause: Annex D}
      reading:
        kind: restored
        printed: The angle lies strictly between 45 and 90 degrees
        encoded: Compression reinforcement is covered above 45 degrees, up to and including 90
        why: Clause 2 names reinforcement perpendicular to the grain as an intended use
      value: member.axis_angle > 45
  tensile_reinforcement:
    screw_approved:
      source: {clause: "2"}
      reading:
        kind: restored
        printed: Fully threaded "WBS" screws serve as reinforcement
        encoded: The fully threaded WBS for reinforcement is WBS VG
        why: Clause 3.4 and Annexes D and F call it so
      value: screw.product == 'WBS VG'
  shear_reinforcement:
    screw_approved: {source: {clause: Annex F}, value: screw.product == 'WBS VG' and screw.d == 8}
    k_ax_bond: {source: {clause: Annex F}, when: screw_approved, value: 12.5}
    d_stiffness: {source: {clause: Annex F}, value: screw.d_1_nominal}
    rows_counted: {replaces: shear_reinforcement, source: {clause: Annex F}, value: member.rows}
    per_row_min: {replaces: shear_reinforcement, source: {clause: Annex F}, value: 4}
