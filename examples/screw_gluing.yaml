# yaml-language-server: $schema=../schemas/design.schema.json
# The screws only press the glue line while it cures, so there are no loads.
title: OSB glued to the ribs of a floor element
approval: ETA-19/0175
application: screw_gluing
service_class: 1
spacing_method: table        # or stiffness, with head_side.E_m_0 and E_m_90
recess: 2                    # top of the head below the surface
screw: {product: PowerFast II, d: 5, length: 70, head: washer, thread: partial}

head_side:                   # the glued part
  material: OSB/3
  rho_k: 550
  thickness: 18
  grain: along               # its outer layer runs along the ribs

point_side:                  # the ribs, 80 x 220, with two rows of screws
  material: C24
  species: spruce
  thickness: 220
  width: 80
  axis_angle: 90
  a1: 100
  a2: 36
  a1_CG: 48                  # to the end: at least 9 d, at most 10 d
  a2_CG: 22                  # to the edge: at least 4 d, at most 5 d
