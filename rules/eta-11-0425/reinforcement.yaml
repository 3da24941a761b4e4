# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Reinforcement and jointed beams, with fully threaded screws
topic: Reinforcement
grants:
  compression_reinforcement: {source: {clause: Annex C}}
  cross_connection_reinforcement: {source: {clause: Annex D}}
  notch_reinforcement: {source: {clause: Annex D}}
  hole_reinforcement: {source: {clause: Annex D}}
  jointed_beam: {source: {clause: "3.9"}}
adopts:
  compression_reinforcement: {source: {clause: Annex C}, with: {screw_approved: screw.thread == 'full'}}
  tensile_reinforcement: {source: {clause: Annex D}, with: {screw_approved: screw.thread == 'full'}}
  full_thread_beams: {source: {clause: "3.9"}}
rules:
  compression_reinforcement:
    angle_approved:
      replaces: compression_reinforcement
      source: {clause: Annex C}
      cases:
        - when: member.axis_angle == 45
          value: false
          reading:
            kind: conservative
            printed: The screws may stand at 45 to 90 degrees, but the formula is for angles strictly between
            encoded: Compression reinforcement is covered above 45 degrees, up to and including 90
            why: Clause 2 names reinforcement across the grain as a use; nothing else speaks for 45 degrees
        - {value: replaced}
  jointed_beam:
    thread_holds_both_sides:
      replaces: ETA-11/0425
      source: {clause: "3.9"}
      reading:
        kind: restored
        printed: Jointed beams have an axial slip modulus for each side, by the length in that member
        encoded: In a jointed beam the thread may hold the head side in place of the head
        why: A slip modulus of the thread on each side presumes that the thread carries the force there
      value: true
