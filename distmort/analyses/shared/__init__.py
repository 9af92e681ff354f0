"""What several analyses use: common options, result tables, life tables and the latent engine."""
