# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: density_limit
title: Timber is covered up to a greatest density
usual: limit the density of the timber, by a figure or by its species
topic: Materials
rules:
  screwed_member:
    rho_k_limit: {title: Greatest density that the approval covers, symbol: rho_k_max, unit: kg/m^3, min: 200, max: 1500}
    greatest_density:
      title: The timber must be no denser than the approval covers
      when: is_timber
      covers: rho_k <= rho_k_limit
      withholds: [f_h_k, F_w_Rk, F_ki_Rk, K_ax_ser, F_head_Rk]
