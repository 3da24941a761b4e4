# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: compression_reinforcement
title: A bearing reinforced with screws in compression
topic: Reinforcement
# The approval supplies screw_approved, and compression_covered, F_push_Rk and F_ki_Rk of the thread.
needs: [thread.compression_covered]
rules:
  bearing_member:
    path: {value: depth}
    l_ef: {value: l_thread}
  compression_reinforcement:
    screw_approved: {title: The approval names this screw for reinforcement, type: boolean}
    member_approved: {title: The approval allows this material to be reinforced, type: boolean, value: member.is_timber}
    angle_approved: {title: The approval allows this angle to the grain, type: boolean, value: member.axis_angle >= 45}
    reinforcing_screw:
      title: The screw is fully threaded and approved for compression reinforcement
      covers: screw.is_fully_threaded and screw_approved
    reinforced_material:
      title: The member is a timber in which the approval allows compression reinforcement
      covers: member_approved and member.compression_covered
    reinforcing_angle: {title: The screws stand between 45 and 90 degrees to the grain, covers: angle_approved}

    F_ax_Rk:
      title: Capacity of one screw in compression
      unit: N
      least:
        pushing_in: {title: Pushing in, value: member.F_push_Rk}
        buckling: {title: Buckling, value: member.F_ki_Rk}
    F_ax_Rd:
      title: Design capacity of one screw in compression
      unit: N
      least:
        pushing_in: {title: Pushing in, value: member.F_push_Rd}
        buckling: {title: Buckling, value: member.F_ki_Rd}
    l_ef_2:
      title: Effective length in the plane of the screw tips
      unit: mm
      show: true
      cases:
        - {when: bearing.position == 'end', value: "member.l_ef + member.row_length + min(member.l_ef, member.a1_CG)"}
        - {value: 2 * member.l_ef + member.row_length}
    F_90_Rk:
      title: Capacity of the reinforced bearing
      unit: N
      least:
        contact: {title: Contact area and screws, value: k_c_90 * B * l_ef_1 * member.f_c_90_k + n * F_ax_Rk}
        tips: {title: Timber in the plane of the tips, value: B * l_ef_2 * member.f_c_90_k}
    F_90_Rd:
      title: Design capacity of the reinforced bearing
      unit: N
      least:
        contact: {title: Contact area and screws, value: F_timber_Rd + n * F_ax_Rd}
        tips: {title: Timber in the plane of the tips, value: B * l_ef_2 * member.f_c_90_d}
    compression: {title: Compression across the grain, topic: Verification, demand: loads.F_90_Ed, capacity: F_90_Rd}

    even_load: {note: "The screws stand perpendicular to the contact area, heads flush, and share the force evenly"}
    along_the_grain:
      when: member.axis_angle == 90
      note: The contact area is taken as parallel to the grain. One that is cut at an angle carries less; give its member.axis_angle
    cut_at_an_angle:
      when: member.axis_angle < 90
      note: The contact area is taken as cut at an angle to the grain. Screws that lean to the contact area are not covered
    runs_on: {note: "Away from the end that a1_CG names, the member runs on for at least l_ef beyond the screws"}
    plate: {outside: The steel plate that bears on heads and timber and what lies under it}
    beam: {outside: The member in shear and bending}
