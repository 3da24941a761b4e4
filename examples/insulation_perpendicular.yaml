# yaml-language-server: $schema=../schemas/design.schema.json
# Bare numbers are in N, mm and degrees; loads per area need their unit.
title: Boarded façade on 60 mm of wood fibre
approval: ETA-11/0425
application: insulation_perpendicular
service_class: 2
load_duration: short         # the class of the wind, as there is no snow
pitch: 90
rafter_spacing: 625          # the studs
tile_batten_spacing: 500     # the rails that carry the cladding
screw_spacing: 600
boarding_thickness: 15       # between stud and insulation
screw: {product: GoFix TSS, d: 8, length: 200, steel: carbon, head: T, tip: SSS2}

batten:                      # upright, on each stud
  material: C24
  species: spruce
  width: 60
  thickness: 40
  a3_t: 200                  # from the last screw to the loaded end
  a3_c: 200                  # and to the unloaded end
insulation:
  thickness: 60
  sigma_10: 100 kPa          # compressive stress at 10 % deformation
  E: 2 MPa
rafter:                      # the stud
  material: C24
  species: spruce
  width: 60
  thickness: 160             # its depth
  a3_t: 200
  a3_c: 200

loads:                       # characteristic values
  g_k: 0.3 kN/m^2            # cladding and battens
  s_k: 0
  w_pressure_k: 0.8 kN/m^2
  w_suction_k: 1.1 kN/m^2
