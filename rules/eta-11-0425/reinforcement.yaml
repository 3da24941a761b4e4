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
  no_layered_bearings: {source: {clause: Annex C}}
  tensile_reinforcement: {source: {clause: Annex D}, with: {screw_approved: screw.thread == 'full'}}
  full_thread_beams: {source: {clause: "3.9"}}
rules:
  compression_reinforcement:
    angle_approved:
      replaces: compression_reinforcement
      source: {clause: Annex C}
      cases:
        - when: member.axis_angle == 45 or member.axis_angle == 90
          value: true
          reading:
            kind: restored
            printed: The use is granted from 45 to 90 degrees, ends included; the formula's range has < at both ends
            encoded: Compression reinforcement is covered at 45 and at 90 degrees too
            why: The annex grants both angles in its first sentence and has no other formula for them
        - {value: replaced}
    head_sinks_in:
      title: The head can be sunk flush under the bearing plate (not the wide head T)
      source: {clause: Annex C}
      reading:
        kind: conservative
        printed: Annex C names no head, and its drawings are lost
        encoded: Head T, and any head wider than the countersunk head S, is not covered at a bearing
        why: The formula adds timber and screws, so the plate must touch both, and this wide head stands on the surface
      covers: screw.head != 'T' and (not known(screw.d_h_S_widest) or screw.d_h <= screw.d_h_S_widest)
