# yaml-language-server: $schema=../../../../schemas/rules.schema.json
grants:
  connection: {source: {clause: "1"}}
adopts:
  withdrawal_k_ax: {source: {clause: "1"}}
  head_pull_through: {source: {clause: "1"}}
  head_only: {source: {clause: "1"}}
  inclined_embedment: {source: {clause: "1"}}
  rows_nail_rule: {source: {clause: "1"}}
rules:
  screw:
    thread_length_max: {source: {clause: "1"}, value: length}
    f_tens_k: {source: {clause: "1"}, value: 100 kN}
    service_class_max: {source: {clause: "1"}, value: 2}
  screwed_member:
    material_covered: {source: {clause: "1"}, value: true}
  axis:
    axis_angle_min: {source: {clause: "1"}, value: 0}
    l_ef_min: {source: {clause: "1"}, value: 4 * screw.d}
