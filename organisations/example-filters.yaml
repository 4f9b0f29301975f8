# A fictional company.
format: 1
name: Example Filters Co., Ltd.
address: 충청남도 예시시 보기로 1, Republic of Korea
contact: 환경안전팀 (environment and safety team)
email: edp@filters.example
phone: +82 00 0000 0000
website: https://filters.example
logo: example-filters.svg
description: |
  Example Filters is a fictional maker of engine air filters. It exists only to show what a
  declaration made with epdgen looks like.
plants:
  yesi: {name: 예시 공장 (Yesi plant), address: 충청남도 예시시 보기로 1, country: KR}
