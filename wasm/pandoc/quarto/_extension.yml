title: Perebor
author: Perebor
version: '{version}'
quarto-required: '>=1.9.0'
contributes:
  filters:
    - perebor.lua
