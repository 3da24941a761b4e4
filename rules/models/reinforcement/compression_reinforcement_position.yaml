# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: compression_reinforcement
title: The screws stand on their bearing
topic: Spacing and distances
rules:
  compression_reinforcement:
    has_an_end:
      title: At an end bearing the end distance cannot be none
      possible: bearing.position != 'end' or member.a1_CG != none
      blame: member.a1_CG
    has_an_overhang:
      title: At an end bearing the overhang cannot be none
      possible: bearing.position != 'end' or bearing.overhang != none
      blame: bearing.overhang
    same_end:
      title: The overhang and a1_CG are measured to the same end, so both or neither must be none
      when: bearing.position == 'intermediate'
      possible: (bearing.overhang == none and member.a1_CG == none) or (bearing.overhang != none and member.a1_CG != none)
      blame: bearing.overhang
    far_from_the_end:
      title: At an intermediate bearing the screws are at least l_ef from the ends; nearer, it is an end bearing
      topic: Reinforcement
      when: bearing.position == 'intermediate'
      covers: member.a1_CG >= member.l_ef

    plate_length:
      title: The bearing is long enough to cover the heads
      provided: bearing.length
      at_least: member.row_length + screw.d
    plate_width:
      title: The bearing, centred under the member, is wide enough to cover the heads
      provided: bearing.width
      at_least: max(member.rows_width, member.width - 2 * member.a2_CG) + screw.d
    x_first:
      title: Least distance from the end to the first head, along the contact area
      unit: mm
      cases:
        - {when: member.axis_angle == 90, value: member.a1_CG}
        - value: member.a1_CG * sin(member.axis_angle)
          reading:
            kind: conservative
            printed: The drawings that show the end distance of inclined screws are lost
            encoded: Inclined screws must stand on the bearing whether a1_CG runs along the grain or along the contact area
            why: Either may be meant
    plate_start:
      title: The bearing starts before the first screw
      when: member.a1_CG != none
      provided: bearing.overhang
      at_most: x_first - screw.d / 2
    plate_position:
      title: With this overhang and end distance, the bearing reaches beyond the last screw
      when: member.a1_CG != none
      provided: bearing.length
      at_least: member.a1_CG + member.row_length + screw.d / 2 - bearing.overhang
    shape_of_the_end:
      when: member.axis_angle < 90 and member.a1_CG != none
      outside: That the heads stand on the plate if the member's end is not cut parallel to the screws
    close_neighbour:
      when: bearing.clear_distance < 2 * member.l_ef
      warning: The next bearing or load is nearer than 2 l_ef; if it acts on this side, l_ef_2 overlaps its spread and is too long
