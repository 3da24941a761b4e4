# yaml-language-server: $schema=../schemas/design.schema.json
# Bare numbers are in N, mm and degrees; loads per area need their unit.
title: Tiled roof on 140 mm of soft mineral wool
approval: ETA-11/0425
application: insulation_alternating
service_class: 2
load_duration: short         # the class of the snow; the dead load is also checked alone
pitch: 35
rafter_spacing: 700
screw_spacing: 800           # from pair to pair, A + B
pair_distance: 200           # between the two heads of a pair, A
boarding_thickness: 20       # between rafter and insulation
screw: {product: GoFix S+, d: 8, length: 330, head: S}
tension: {inclination: 60}       # points up the slope
compression: {inclination: 60}   # points down the slope

batten:                      # the counter batten
  material: C24
  species: spruce
  width: 80
  thickness: 50
  a1_CG: 200                 # from the last screw to the end
insulation: {thickness: 140}
rafter:
  material: C24
  species: spruce
  width: 80
  thickness: 180             # its depth
  a1: 300                    # least distance between the threads of two screws
  a1_CG: 300

loads:                       # characteristic values
  g_k: 0.6 kN/m^2            # all that rests on the counter battens, per area of roof
  s_k: 1.0 kN/m^2            # snow on the roof, per area in plan
  w_pressure_k: 0.3 kN/m^2
  w_suction_k: 1.0 kN/m^2
