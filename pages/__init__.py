"""What every page is made of: components and charts. It knows no model."""
