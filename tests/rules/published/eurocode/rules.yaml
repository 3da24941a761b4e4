# yaml-language-server: $schema=../../../../schemas/rules.schema.json
grants:
  connection: {source: {clause: "1"}}
adopts:
  eurocode_screw: {source: {clause: "1"}}
rules:
  screw:
    thread_length_max: {source: {clause: "1"}, value: length}
    service_class_max: {source: {clause: "1"}, value: 2}
  screwed_member:
    material_covered: {source: {clause: "1"}, value: true}
  axis:
    axis_angle_min: {source: {clause: "1"}, value: 30}
    l_ef_min: {source: {clause: "1"}, value: 4 * screw.d}
  point_member:
    position: {replaces: EN 1995-1-1, title: Any material, source: {clause: "1"}, covers: true}
