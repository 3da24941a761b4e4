# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: clt_face_force
title: In the face of CLT, the lateral force is parallel to the face and perpendicular to the screw
topic: Lateral capacity
rules:
  joined_member:
    # The left side is the cosine of the angle between the screw and a force in the face. One degree allows for rounded inputs.
    # A load angle does not tell on which side of the grain the force lies. It is taken on the side away from the lean.
    clt_force_in_face:
      title: In the face of CLT, the lateral force on a leaning screw acts perpendicular to its lean (load_angle)
      when: family == 'clt' and in_face and inclination < 90 and not axial_only
      covers: abs(cos(load_angle) * cos(axis_angle) - sin(load_angle) * lean_across) <= sin(1)
      withholds: [f_h_k]
