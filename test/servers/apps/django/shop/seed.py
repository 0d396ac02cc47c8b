from django.contrib.auth.models import User

from shop.models import Product, Tag

User.objects.create_user("ann", password="p&ss w+rd=é")
tags = [Tag.objects.create(name=name) for name in ("new", "sale")]
for id in range(1, 6):
    product = Product.objects.create(name=f"Product {id}", in_stock=id % 2, released=f"2026-01-0{id}")
    product.tags.add(tags[id // 4])
