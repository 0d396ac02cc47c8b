from rest_framework import serializers

from shop.models import Product


class ProductSerializer(serializers.ModelSerializer):
    class Meta:
        model = Product
        fields = "__all__"


class LineSerializer(serializers.Serializer):
    qty = serializers.IntegerField(min_value=1)


class AddressSerializer(serializers.Serializer):
    city = serializers.CharField()


class OrderSerializer(serializers.Serializer):
    message = serializers.CharField(max_length=5)
    address = AddressSerializer()
    lines = LineSerializer(many=True)


class LoginSerializer(serializers.Serializer):
    username = serializers.CharField()
    password = serializers.CharField()


class ProfileSerializer(serializers.Serializer):
    user = serializers.CharField(read_only=True)
    nickname = serializers.CharField()
