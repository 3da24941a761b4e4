# yaml-language-server: $schema=../../schemas/rules.schema.json
title: A species that the design names, although the check does not need it
topic: Materials
groups:
  optional_species: {title: A timber that is checked by its class alone}
rules:
  optional_species:
    species_suits_class:
      title: The species and the class are both softwood, or both hardwood
      when: is_timber and known(species)
      source: {clause: "3"}
      covers: (is_hardwood and is_hardwood_species) or (not is_hardwood and not is_hardwood_species)
    is_hardwood_species:
      title: The species is a hardwood
      type: boolean
      source: {clause: "3"}
      value: species in ['ash', 'beech', 'oak', 'other_hardwood']
