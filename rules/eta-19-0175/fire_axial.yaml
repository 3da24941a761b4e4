# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Axially loaded screws in fire
topic: Fire
rules:
  fire:
    gamma_M_fi: {default: 1.0, source: {clause: Annex B4.3, equation: "68"}}
    out_of_fire:
      title: The screws are shielded from direct exposure
      when: loading == 'axial'
      source: {clause: Annex B4.3}
      covers: shielded
      withholds: [eta]
    cover_fits:
      title: The distance a_2 is at least a_1 + 40 mm, and a_3 at least a_1 + 20 mm
      when: loading == 'axial'
      source: {clause: Annex B4.3, equation: "69"}
      covers: cover.a_2 >= cover.a_1 + 40 and cover.a_3 >= cover.a_1 + 20
      withholds: [eta]
    t_eta:
      title: Time for the conversion factor
      symbol: t
      unit: min
      source: {clause: Annex B4.3, equation: "70"}
      reading:
        kind: conservative
        printed: The time in eq. 70 is called that of the unprotected joint, which is 15 minutes whatever is required
        encoded: Eq. 70 takes the required time, and at least 15 minutes
        why: The capacity must fall as the fire lasts longer
      value: max(t_req, t_d_fi)
    eta:
      title: Conversion factor for fire
      min: 0
      max: 1
      empirical: true
      source: {clause: Annex B4.3, equation: "70"}
      cases:
        - {when: cover.a_1 <= 0.6 * t_eta, value: 0}
        - {when: cover.a_1 <= 0.8 * t_eta + 5, value: (0.44 * cover.a_1 - 0.264 * t_eta) / (0.2 * t_eta + 5)}
        - {when: cover.a_1 <= t_eta + 28, value: (0.56 * cover.a_1 - 0.36 * t_eta + 7.32) / (0.2 * t_eta + 23)}
        - {value: 1}
    F_ax_fi_Rd: {source: {clause: Annex B4.3, equation: "68"}, value: eta * 1.05 * F_t_Rk / gamma_M_fi}
    group.F_ax_fi_Rd: {source: {clause: 3.7.4.4, equation: "18"}, value: n_ef_ax * F_ax_fi_Rd}
    axial:
      title: Axial load in fire
      when: loading == 'axial'
      topic: Verification
      source: {clause: Annex B4.3, equation: "68"}
      demand: loads.F_ax_fi_Ed
      capacity: group.F_ax_fi_Rd
    cover_figure:
      when: loading == 'axial'
      source: {clause: Annex B4.3}
      note: Measure cover.a_1, a_2 and a_3 as the figure in Annex B4.3 of the approval shows them
    heads_shielded:
      when: loading == 'axial' and protection.kind == 'none'
      source: {clause: Annex B4.3}
      note: The heads have no cover, so the fire must not reach the face in which they lie
    boards_char_early:
      when: loading == 'axial' and protection.kind not in ['none', 'plugs'] and protection.t_ch < t_req
      source: {clause: Annex B4.3}
      warning: The timber behind the boards chars before the required time, so the boards do not shield the heads

  fire_protection:
    plugs_cover:
      title: Length of the plugs, which are the cover of the heads
      when: loading == 'axial' and kind == 'plugs'
      source: {clause: Annex B4.3}
      reading:
        kind: conservative
        printed: The screws must be protected from direct exposure; nothing is said of plugs under axial load
        encoded: Under axial load, a plug is at least as long as the cover a_1
        why: A head that needs a plug lies in an exposed face, and has no other cover
      provided: plug_length
      at_least: cover.a_1

  fire_member:
    least_side_cover:
      title: Distance to the nearest end or edge
      unit: mm
      allow_none: true
      source: {clause: Annex B4.3}
      cases:
        - {when: inclination == 90 or through_end_grain, value: "min(end_distance, a4_c_real, a4_t_real)"}
        # The distances are those of the screw's centre. One end of a leaning screw lies nearer to the surface.
        - value: min(end_distance - run_along / 2, min(a4_c_real, a4_t_real) - run_across / 2)
    side_cover_fits:
      title: The least cover a_1 cannot exceed the distance to an end or an edge
      when: loading == 'axial' and is_timber and known(cover.a_1) and known(least_side_cover)
      possible: cover.a_1 <= least_side_cover
      blame: cover.a_1
    b_exposed:
      title: Width between the two edges
      symbol: b
      unit: mm
      allow_none: true
      source: {clause: Annex B4.3}
      cases:
        - {when: known(width), value: width}
        - {when: edge_distance == none, value: none}
        - {value: width_needed}
    both_covers:
      title: Width that leaves a_1 to one edge and a_2 to the other
      when: loading == 'axial' and is_timber
      source: {clause: Annex B4.3, equation: "69"}
      reading:
        kind: conservative
        printed: The figure that places a_1, a_2 and a_3 is lost
        encoded: a_2 is the distance to the farther edge, so each member is at least 2 a_1 + 40 mm wide
        why: A screw that is heated from both sides alike is weaker than eq. 70 presumes
      provided: b_exposed
      at_least: 2 * cover.a_1 + 40

  fire_point_member:
    point_cover:
      title: Timber beyond the points
      unit: mm
      source: {clause: Annex B4.3}
      value: max(0, thickness - depth_reached)
    point_cover_fits:
      title: The least cover a_1 cannot exceed the timber beyond the points
      when: loading == 'axial' and known(cover.a_1) and known(point_cover)
      possible: cover.a_1 <= point_cover
      blame: cover.a_1
    beyond_points:
      title: Thickness that leaves the distance a_3 beyond the points
      when: loading == 'axial'
      source: {clause: Annex B4.3, equation: "69"}
      reading:
        kind: conservative
        printed: The figure that places a_1, a_2 and a_3 is lost
        encoded: Every end and edge is at least a_1 from the screws, and the far face at least a_1 + 20 mm from the points
        why: Any of them may be exposed, and a_3 may be measured from the point
      provided: thickness
      at_least: depth_reached + cover.a_1 + 20
