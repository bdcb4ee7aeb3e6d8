- name: API
  href: ../artifacts/reference/api/
