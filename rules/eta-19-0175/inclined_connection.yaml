# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Screws that lean with the force, under steel or timber
topic: Inclined screws
grants:
  inclined_connection: {source: {clause: Annex B3}}
rules:
  inclined_member:
    along_grain:
      title: The grain runs in the joint plane, in the direction of the force and of the screws' lean
      when: is_timber
      source: {clause: Annex B3}
      covers: axis_angle == inclination and load_angle == 0
    k_inclined:
      title: Share of a row's inclined screws that is effective
      topic: Group of screws
      source: {clause: 3.7.4.4, equation: "19"}
      cases:
        - {when: several_in_row, value: "max(per_row**0.9, 0.9 * per_row) / per_row"}
        - {value: 1}
    pairs_apart:
      title: Crossed pairs need their spacing a_cross
      when: is_timber and crossed
      source: {clause: 3.7.11.2}
      requires: a_cross != none

  inclined_connection:
    crossed: {title: The screws stand in crossed pairs, type: boolean, source: {clause: Annex B3.1}, value: arrangement == 'crossed'}
    in_compression: {source: {clause: Annex B3.1}, value: crossed}
    no_lateral_load: {source: {clause: Annex B3}, value: false}
    usual_inclination: {replaces: EN 1995-1-1, source: {clause: Annex B3}, value: point_side.axis_angle}
    mu:
      title: Coefficient of friction
      source: {clause: Annex B3}
      cases:
        - {when: friction and not crossed, value: 0.25}
        - {value: 0}

    single_shear:
      title: The joint has one shear plane, between timber and timber or steel
      source: {clause: Annex B3}
      covers: not double_shear and not head_side.is_panel and point_side.is_timber
    steel_angle:
      title: Under steel the screws are parallel and at 45 degrees
      when: head_side.is_steel
      source: {clause: Annex B3}
      covers: inclination == 45 and not crossed
    timber_angle:
      title: The screws lean at 30 to 60 degrees to the joint plane
      when: head_side.is_timber
      source: {clause: 3.7.4.4}
      covers: 30 <= inclination <= 60
    compression:
      title: Crossed pairs need full threads, anchored in softwood or glulam on both sides
      when: crossed
      source: {clause: 3.7.7}
      covers: takes_compression

    # Steel to timber
    zeta:
      title: Restraint of the head in the plate
      source: {clause: Annex B3, equation: "57"}
      cases:
        - {when: head_side.thickness >= 1.5 * screw.d and tight_holes, value: 1}
        - reading:
            kind: conservative
            printed: Thin and thick plates meet at 1.5 d, yet values between them may be interpolated
            encoded: Only a plate of at least 1.5 d with tight holes restrains the head
            why: No range is left to interpolate over
          value: 0
    k_pull:
      title: Share of the axial force that acts in the joint plane
      source: {clause: Annex B3, equation: "57"}
      value: mu * sin(inclination) + cos(inclination)
    F_bend_Rk:
      title: Share of the screw's bending
      unit: N
      source: {clause: Annex B3, equation: "57"}
      value: >-
        sqrt(2 * (1 + zeta)) * sqrt(screw.M_y_Rk * point_side.f_h_k * 0.7 * screw.d * sin(inclination)**2)
        * (1 - mu / tan(inclination))

    # Timber to timber
    F_ax_Rk:
      title: Axial capacity of one screw
      unit: N
      source: {clause: 3.7.4}
      least:
        tension: {title: The screw in tension, value: F_t_Rk}
        compression: {title: The screw in compression, when: crossed, value: F_c_Rk}
    F_ax_Rd:
      title: Design axial capacity of one screw
      unit: N
      source: {clause: 3.7.4}
      least:
        tension: {title: The screw in tension, value: F_t_Rd}
        compression: {title: The screw in compression, when: crossed, value: F_c_Rd}

    F_s_Rk:
      source: {clause: Annex B3}
      cases:
        - {when: head_side.is_steel, value: F_ax_Rk * k_pull + F_bend_Rk, source: {clause: Annex B3, equation: "57"}}
        - source: {clause: Annex B3.1, equation: "58"}
          reading: &angle
            kind: conservative
            printed: With α to the grain, eq. 58 gives the axial capacity to a screw square to the force
            encoded: Eq. 58 takes the lower of the printed form and that with sine and cosine exchanged
            why: The formula holds with α measured from the normal of the joint plane; at 45 degrees both agree
          least:
            printed: {title: As printed, value: 1 / sqrt((cos(inclination) / F_v_Rk)**2 + (sin(inclination) / F_ax_Rk)**2)}
            resolved: {title: Force resolved on the screw, value: 1 / sqrt((sin(inclination) / F_v_Rk)**2 + (cos(inclination) / F_ax_Rk)**2)}
    F_s_Rd:
      source: {clause: Annex B3}
      cases:
        - when: head_side.is_steel
          source: {clause: Annex B3, equation: "57"}
          value: F_ax_Rd * k_pull + k_mod * F_bend_Rk / gamma_M
        - source: {clause: Annex B3.1, equation: "58"}
          reading: *angle
          least:
            printed: {title: As printed, value: 1 / sqrt((cos(inclination) / F_v_Rd)**2 + (sin(inclination) / F_ax_Rd)**2)}
            resolved: {title: Force resolved on the screw, value: 1 / sqrt((sin(inclination) / F_v_Rd)**2 + (cos(inclination) / F_ax_Rd)**2)}
    n_ef_s:
      title: Effective number of screws or pairs
      symbol: n_ef
      topic: Group of screws
      source: {clause: 3.7.4.4, equation: "19"}
      least:
        head_side: {title: Rows in the head side, when: head_side.is_timber, value: n * head_side.k_inclined}
        point_side: {title: Rows in the point side, value: n * point_side.k_inclined}
    group.F_s_Rd:
      topic: Group of screws
      source: {clause: 3.7.4.4, equation: "19"}
      cases:
        - {when: crossed, value: 2 * n_ef_s * F_s_Rd}
        - {value: n_ef_s * F_s_Rd}

    K_s_ser:
      source: {clause: Annex B3.1, equation: 59 to 61}
      cases:
        - {when: head_side.is_steel, not_covered: The slip of inclined screws is given for timber to timber only}
        - reading:
            kind: restored
            printed: With α to the grain, eq. 59 and 60 give the axial stiffness to a screw square to the force
            encoded: In eq. 59 and 60, α is measured from the normal of the joint plane
            why: Only then do they give the lateral modulus at 90 degrees; at 45 degrees both agree
          value: K_ser * sin(inclination) * (sin(inclination) - mu * cos(inclination)) + K_ax_ser * cos(inclination) * (cos(inclination) + mu * sin(inclination))
    K_s_u: {source: {clause: 3.7.10, equation: "38"}, value: 2 / 3 * K_s_ser}

    shear:
      title: Load in the joint plane
      topic: Verification
      source: {clause: Annex B3}
      demand: loads.F_s_Ed
      capacity: group.F_s_Rd
    one_way:
      when: not crossed
      source: {clause: Annex B3}
      note: The force must pull the screws; for a load that reverses, use crossed pairs
    overlap:
      source: {clause: Annex B3}
      note: Screws from opposite sides must overlap at their points, or the timber may split
    members: {outside: "The members themselves, splitting and block shear"}
