# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: clt_force_along_face
title: In the face of CLT, a lateral force is perpendicular to the screw and parallel to the face
topic: Lateral capacity
rules:
  joined_member:
    # Only the direction perpendicular to the screw's lean meets both conditions. One degree allows for rounded inputs.
    clt_force_across_lean:
      title: >-
        In the face of CLT the lateral force on an inclined screw is parallel to the face, so perpendicular to the lean:
        cos(axis_angle) = cos(inclination) sin(load_angle)
      when: family == 'clt' and in_face and inclination < 90 and not axial_only
      covers: abs(asin(cos(inclination) * sin(load_angle)) - (90 - axis_angle)) <= 1
      withholds: [f_h_k]
